"""Files that Python has encoded are read right, or with a word that the encoding is a guess."""

import pytest
from support import Result, messages, simple

WESTERN = (
    "Höhe|Größe|Straße über Köln|été|l’été à Nîmes|créé|élévation|São João|posição|¿Año?|päivä|"
    "Ångström|Ø [mm]|°C|µm|m²|m³/h|±5 €|„Gut“|cœur|« Nord »|N°|non è|1º"
).split("|")
OTHER = {
    "cp1251": "высота|Время|точка 1|Х|x [м]|да",
    "koi8_r": "высота|Время|да",
    "cp866": "высота|Время",
    "cp1253": "ύψος|Χρόνος",
    "cp1250": "wysokość|Łódź|długość",
    "gbk": "高度|时间|经度|点|速度(m/s)",
    "big5": "高度|時間|經度",
    "cp932": "高さ|時間|ポイント|緯度|速度",
    "euc_jp": "高さ|時間|点",
    "cp949": "높이|시간|위도|점",
}


def read(path, content, **settings):
    path.write_bytes(content)
    with messages() as said:
        table = Result(simple.PathTableReader(FileName=str(path), **settings))
    return table, said


@pytest.mark.parametrize("text", WESTERN)
def test_western_text_needs_no_word(tmp_path, text):
    table, said = read(tmp_path / "a.csv", f"x,note\n1,{text}\n".encode("cp1252"))
    assert (list(table["note"]), said) == ([text], [])


@pytest.mark.parametrize("encoding", OTHER)
def test_other_scripts_name_the_remedy(tmp_path, encoding):
    name = encoding.upper().replace("_", "-")
    for text in OTHER[encoding].split("|"):
        content = f"x,note\n1,{text}\n".encode(encoding)
        _, said = read(tmp_path / "a.csv", content)
        assert said and "line 2" in said[0] and "Encoding" in said[0], text
        table, said = read(tmp_path / "a.csv", content, Encoding=name)
        assert (list(table["note"]), said) == ([text], [])


@pytest.mark.parametrize("stray,meaning", [(b"\xb0", "°"), (b"\x81", "\ufffd"), (b"\xc3", "Ã")])
@pytest.mark.parametrize("rows", [1, 50])
def test_stray_bytes_spoil_nothing_else(tmp_path, stray, meaning, rows):
    table, said = read(tmp_path / "a.csv", "x,Höhe 高\n".encode() + rows * (b"1,5" + stray + b"\n"))
    assert list(table["Höhe 高"]) == ["5" + meaning] * rows
    assert len(said) == 1 and "line 2 has a byte that is not UTF-8" in said[0]
