"""Where each action stands in the menu bar."""

from PySide6.QtWidgets import QMenuBar

from sigview.window.actions import Actions
from sigview.window.view_stack import ViewName


def fill_menu_bar(bar: QMenuBar, actions: Actions) -> None:
    *browsing, study = (actions.show_view[name] for name in ViewName)
    menus = {
        "&File": [
            [actions.import_file, actions.import_jmri],
            [actions.new_ruleset, actions.edit_file, actions.remove_ruleset],
            [actions.editing.save, actions.editing.done],
            [actions.export_cards, actions.print_view, actions.save_picture],
            [actions.export_ruleset, actions.export_deck],
            [actions.quit],
        ],
        "&Edit": [
            [actions.edit_rule, actions.editing.undo, actions.editing.redo],
            [actions.copy_text, actions.copy_image],
            [actions.search, actions.choose_ruleset, actions.change_lamps],
            [actions.my_railroads],
        ],
        "&View": [
            [actions.back, actions.forward],
            browsing,
            [actions.zoom_in, actions.zoom_out, actions.zoom_to_fit],
            [actions.night, actions.letters, actions.still, actions.hide_context],
        ],
        "&Study": [[study, actions.mock_exam, actions.print_weak]],
        "&Help": [[actions.shortcuts, actions.about]],
    }
    for title, groups in menus.items():
        menu = bar.addMenu(title)
        for group in groups:
            if not menu.isEmpty():
                menu.addSeparator()
            menu.addActions(group)
