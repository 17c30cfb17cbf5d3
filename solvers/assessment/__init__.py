"""The one analyser and set of checks that judge every building."""
