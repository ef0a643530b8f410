"""Site visits, their findings, measurements and photos, and the defects that they follow."""
