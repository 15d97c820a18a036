"""Forward and real-time operating reserves."""
