import pytest
from support import simple


@pytest.fixture(autouse=True)
def empty_pipeline():
    yield
    for _, source in sorted(simple.GetSources().items(), key=lambda item: -int(item[0][1])):
        simple.Delete(source)
