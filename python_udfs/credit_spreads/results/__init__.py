"""Reads the published file, and writes its tables for people and for other tools."""
