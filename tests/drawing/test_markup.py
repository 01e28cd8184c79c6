"""The SVG is inlined in pages, many to a page, beside text that users wrote."""

from dataclasses import replace

HOSTILE = '</text><script>&"\x00\x1b'


def test_it_is_plain_and_self_contained(read, checked):
    root = read(checked(main={"end_distance": 3})).root
    assert root.get("role") == "img"
    assert root[0].text.startswith("Drawing of connection C1")
    assert {element.tag.split("}")[1] for element in root.iter()} == {"svg", "title", "g", "path", "text"}
    assert not {"id", "style", "href", "class"} & {name for element in root.iter() for name in element.attrib}
    assert len(list(root.iter())) < 150


def test_users_text_stays_text(read, checked):
    result = checked()
    geometry = result.working.geometry
    members = tuple(replace(member, label=HOSTILE) for member in geometry.members)
    working = replace(result.working, geometry=replace(geometry, label=HOSTILE, members=members))
    drawing = read(replace(result, id=HOSTILE, label=HOSTILE, working=working))
    assert "<script" not in drawing.svg
    assert drawing.text.count('</text><script>&"') == 3


def test_hardware_without_members_is_named_and_not_invented(read, checked):
    hanger = {"type": "proprietary", "kind": "hanger", "product": "Example H210", "listed_lateral": 1000}
    drawing = read(checked(fastener=hanger, main=None, side=None, shear=None, layout=None))
    assert "Example H210" in drawing.text
    assert drawing.part("member") == []


def test_a_result_without_working_says_so(read, checked):
    assert "nothing to draw" in read(replace(checked(), working=None)).text
