from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

Key = Qt.Key


def paste(user, table, row, column, text):
    QApplication.clipboard().setText(text)
    user.click_cell(table, row, column)
    user.control(Key.Key_V)


def test_a_cell_is_live_as_it_is_typed_and_is_one_undo_step(user):
    first, table = user.project, user.table("strand row")
    user.click_cell(table, 0, 0)
    user.write("12")
    assert user.session.results.project.strands.rows[0].count == 12
    user.press(Key.Key_Up)
    assert user.project.strands.rows[0].count == 13
    user.control(Key.Key_Z)
    assert user.project == first
    assert table.model.cells[0][0].text == "10"


def test_tab_goes_on_to_the_next_cell(user):
    user.click_cell(user.table("strand row"), 2, 0)
    user.write("4")
    user.press(Key.Key_Tab)
    user.write("8")
    row = user.project.strands.rows[2]
    assert (row.count, row.y) == (4, 8)


def test_a_strand_outside_the_concrete_is_explained_until_escape(user):
    first, table = user.project, user.table("strand row")
    user.click_cell(table, 1, 1)
    user.write("99")
    user.press(Key.Key_Return)
    assert table.cause.text().startswith("Row 2, Height y: 99 in puts the strands outside")
    assert (user.session.stale, user.project) == (True, first)
    user.press(Key.Key_Escape)
    assert (user.session.stale, table.cause.text(), table.model.cells[1][1].text) == (False, "", "4")


def test_escape_while_typing_puts_the_cell_back(user):
    first = user.project
    user.click_cell(user.table("strand row"), 0, 0)
    user.write("8")
    user.press(Key.Key_Escape)
    assert user.project == first


def test_stirrup_zones_still_reach_the_middle_after_adding_and_removing(user):
    user.open_group("Stirrups")
    table = user.table("stirrup zone")
    user.click(table.add_button)
    assert [zone.length is None for zone in user.project.stirrups.zones] == [False] * 4 + [True]
    user.click(table.remove_button)
    user.click(table.remove_button)
    assert [zone.length for zone in user.project.stirrups.zones] == [18, 120, None]


def test_rows_pasted_from_a_spreadsheet_extend_the_table(user):
    table = user.table("strand row")
    paste(user, table, 5, 0, "Count\tHeight y\r\n4\t8\t\t5'-6\"\r\n\r\n2\t10\t44\t\r\n")
    rows = [(row.count, row.y, row.y_end, row.debond) for row in user.project.strands.rows[5:]]
    assert rows == [(4, 8, None, 66), (2, 10, 44, None)]


def test_a_bad_paste_changes_nothing_and_names_the_cell(user):
    first, table = user.project, user.table("strand row")
    paste(user, table, 0, 0, "4\t2\n4\tlow\n")
    assert user.project == first
    assert "row 2, Height y" in table.cause.text()


def test_copied_rows_paste_back_the_same_and_names_stay_text(user):
    user.open_group("Loads")
    table = user.table("uniform load")
    user.click_cell(table, 0, 0)
    user.write("=1+1")
    user.press(Key.Key_Return)
    named = user.project
    user.control(Key.Key_A)
    user.control(Key.Key_C)
    assert QApplication.clipboard().text().startswith("'=1+1\tDC\tcomposite\t0.16\n")
    user.control(Key.Key_V)
    assert user.project == named


def test_a_point_load_joins_the_uniform_ones(user):
    user.open_group("Loads")
    table, before = user.table("point load"), user.session.results.stations["Mu"].max()
    user.click(table.add_button)
    user.click_cell(table, 0, 3)
    user.write("10")
    assert [load.P for load in user.project.loads.dead] == [None, None, 10]
    assert abs(user.session.results.stations["Mu"].max() - before - 1.25 * 10 * 1200 / 4) < 30


def test_a_vehicle_is_given_by_its_axles(user):
    user.open_group("Loads")
    user.pick(user.field("loads", "live").editor, "By axles")
    table = user.table("axle")
    paste(user, table, 0, 0, "12\t15\n20\t4\n20\t30\n17\n")
    vehicle = user.project.loads.live
    assert (vehicle.axles, vehicle.spacings) == ((12, 20, 20, 17), (180, 48, 360))
    user.click_cell(table, 3, 0)
    user.click(table.remove_button)
    assert user.project.loads.live.spacings == (180, 48)


def test_a_paste_past_the_limit_is_refused_whole(user):
    first, table = user.project, user.table("strand row")
    paste(user, table, 0, 0, "4\t2\n" * 50_001)
    assert user.project == first
    assert "up to 200000 characters" in table.cause.text()
