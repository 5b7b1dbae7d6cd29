import json
import tomllib

import pytest

from tests.support import CASES

EXPECTED = tomllib.loads((CASES / "expected.toml").read_text(encoding="utf-8"))["case"]
EXIT_CODES = {"pass": [0], "fail": [1], "refused": [2], "undetermined": [3], "any": [0, 1, 3]}


@pytest.mark.parametrize("case", EXPECTED, ids=lambda case: " ".join([case["record"], *case.get("rules", [])]))
def test_case(case, cli):
    options = [*case.get("options", []), *(f"--rules={name}" for name in case.get("rules", []))]
    options += ["--rules-dir", CASES / case["rules_dir"]] if "rules_dir" in case else []
    ran = cli("check", CASES / case["record"], "--format", "json", *options)

    assert ran.code in EXIT_CODES[case["verdict"]], ran.err
    if case["verdict"] == "refused":
        assert not ran.out
        assert all(word.lower() in ran.err.lower() for word in case["mentions"]), ran.err
        return
    result = json.loads(ran.out)
    assert case["verdict"] in (result["verdict"], "any")
    for part, key in (("checks", "id"), ("figures", "name")):
        found = {(item["subject"], item[key]): item for item in result[part]}
        for subject, items in case.get(part, {}).items():
            for name, wanted in items.items():
                assert_as_expected(found[subject, name], wanted)


def assert_as_expected(found, wanted):
    for key, value in wanted.items():
        if key == "reason":
            assert value.lower() in found[key].lower()
        elif isinstance(value, str):
            assert found[key] == value, found
        elif key != "within":
            assert found[key] == pytest.approx(value, rel=0, abs=wanted.get("within", 1e-9)), found
