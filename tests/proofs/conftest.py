import pytest

pytest.importorskip("ortools", reason="needs the exact extra")
