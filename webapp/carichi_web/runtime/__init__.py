"""What runs the app in the browser's worker, below the page's sections."""
