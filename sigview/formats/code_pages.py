"""Text that is not Unicode. Its bytes do not say which code page they are in.

Windows-1252 is taken only where the result reads as a Western European language. Every other
code page must be named, because a guess among them would garble a short file.
"""

import re

WESTERN = "cp1252"
CODE_PAGES = {
    "cp1250": "Central European",
    "cp1251": "Cyrillic",
    "koi8-r": "Cyrillic, KOI8",
    "cp1253": "Greek",
    "cp1254": "Turkish",
    "cp1255": "Hebrew",
    "cp1256": "Arabic",
    "cp1257": "Baltic",
    "cp932": "Japanese, Shift JIS",
    "gb18030": "Chinese, simplified",
    "cp950": "Chinese, traditional",
    "cp949": "Korean",
    WESTERN: "Western European",
    "mac-roman": "Western European, Mac",
    "cp850": "Western European, DOS",
}

# French, German, Spanish, Portuguese, Italian, the Nordic languages and Dutch.
_ALPHABETS = ("àâæçéèêëîïôœùûüÿ", "äöüßé", "áéíóúñü", "áàâãçéêíóôõú", "àèéìòù", "åäæöøé", "éèëïöü")
_WORD = re.compile(r"[^\s!-@\[-`{-~]+")
_WORDS_OF_ONE_LETTER = ("à", "é", "è", "å", "ö", "ø", "ó")
# What other code pages' letters turn into: symbols inside a word, and accents out of place.
_MISREAD = re.compile(
    r"[\u201a\u0192\u02c6\u02dc\xa4\xa6\xa8\xac\xaf\xb8]"
    r"|[^\W\d][\xa1-\xac\xae-\xb3\xb5\xb6\xb9-\xbf\u2020\u2021\u2030\u2039\u203a\u201e]+[^\W\d]"
    r"|[a-z]{2}[\xb9\xb3\xbe\xbf]|(?<!\w)[\xa3\xb3\xb9\xbe][a-z]|[a-z][À-ÖØ-ÞŠŒŽŸ]"
    r"|[ìòù][^\W\d]|[œæ]{2}|õ(?!e)|ñ(?![aeiouáéíóú])|[^aeiouáéíóú\W]ñ|(?<=[a-z]{2})[êæ]\b(?<!ocê)|\bè[a-z](?!e)"
)


def misread_word(text: str) -> str:
    """A word that shows that Windows-1252 was the wrong way to read a text, if there is one."""
    letters: set[str] = set()
    for word in dict.fromkeys(_WORD.findall(text)):
        accented = [letter for letter in word.lower() if letter.isalpha() and not letter.isascii()]
        letters.update(letter for letter in accented if letter not in "\xaa\xba\xb5")
        if word.isascii():
            continue
        no_plain_letter = not re.search("[A-Za-z\xaa\xba]", word)
        if (
            _MISREAD.search(word)
            or (accented and no_plain_letter and word.lower() not in _WORDS_OF_ONE_LETTER)
            or not any(letters <= set(alphabet) for alphabet in _ALPHABETS)
        ):
            return str(word)
    return ""
