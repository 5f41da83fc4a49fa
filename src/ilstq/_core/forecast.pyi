__pyx_capi__: dict[str, object]  # only compiled code calls this module: see forecast.pxd
