"""Saving projects and results."""
