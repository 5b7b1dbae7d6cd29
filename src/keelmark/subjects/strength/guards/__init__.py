"""What cannot be true of the hull girder."""
