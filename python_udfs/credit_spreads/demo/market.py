def write_demo_market(*a,**k): pass
