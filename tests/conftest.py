import pytest

from validator.engine.matchers import durable_is_available


@pytest.fixture(params=["durable", "python"])
def engine(request):
    if request.param == "durable" and not durable_is_available():
        pytest.skip("durable-rules does not install on this Python")
    return request.param
