"""PJM's market for two signals, RegA and RegD, as it ran before they were merged in October 2025."""
