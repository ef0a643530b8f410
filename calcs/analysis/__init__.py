"""One direct-stiffness solver, with grillage and plane-frame elements. Units are kN and m."""
