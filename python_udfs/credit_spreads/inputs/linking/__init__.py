"""Works out the firms and bonds of a folder, and which identifiers name the same one."""
