"""The desk's pages, one module for each kind of visitor's business."""
