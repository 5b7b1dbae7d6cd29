import pytest

from tests.desk.harness import Desk


@pytest.fixture(scope="session")
def desk(new_database, tmp_path_factory):
    """Shared by the tests, so each makes its own submissions and leaves the rules as they were."""
    with Desk(tmp_path_factory.mktemp("desk"), new_database()) as started:
        yield started.staffed()
