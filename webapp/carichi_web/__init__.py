"""The page: Panel components, Bokeh plots and the shell that starts them."""
