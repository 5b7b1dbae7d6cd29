"""What cannot be true of a ship aground."""
