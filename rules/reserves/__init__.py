"""Operating reserves: the forward auction, the real-time dispatch and what both pay."""
