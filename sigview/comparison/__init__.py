"""How railroads differ. Everything is computed from meanings: there is no table of pairs."""
