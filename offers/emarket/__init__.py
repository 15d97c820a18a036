"""The eMarket SOAP messages that participants' bidding tools already speak."""
