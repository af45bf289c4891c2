"""`user_path.py add|remove FOLDER`: run by the Windows installer to edit the user's PATH.

NSIS cuts a string at 1,024 characters, and so would damage a long PATH.
"""

import sys


def without(path: str, folder: str) -> str:
    def plain(entry: str) -> str:
        return entry.strip('"').rstrip("\\").casefold()

    return ";".join(entry for entry in path.split(";") if plain(entry) != plain(folder))


def with_folder(path: str, folder: str) -> str:
    if without(path, folder) != path:
        return path
    return f"{path};{folder}" if path else folder


if sys.platform == "win32" and __name__ == "__main__":
    import winreg

    edit = {"add": with_folder, "remove": without}[sys.argv[1]]
    with winreg.CreateKey(winreg.HKEY_CURRENT_USER, "Environment") as key:
        try:
            old, kind = winreg.QueryValueEx(key, "Path")
        except FileNotFoundError:
            old, kind = "", winreg.REG_EXPAND_SZ
        if new := edit(old, sys.argv[2]):
            winreg.SetValueEx(key, "Path", 0, kind, new)
        elif old:
            winreg.DeleteValue(key, "Path")
