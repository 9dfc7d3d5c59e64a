"""Finds, in what a report says, the words that belong on a screen."""

import re

_ENGLISH = (
    "add|allow for|ask|assess|assign|check|choose|confirm|consider|correct|count as|delete|"
    "describe|draw|enter|fill|give|join|keep|leave|load the|make|merge|move|name (?:it|a|the|that)|"
    "open (?:it|the)|paste|pick|place them|put|raise|read it|remove|replace|say|select|set|split|"
    "take|tap|tick|try|turn|type (?:it|a|the)|use (?:a|the|it)|verify|write"
)
_CLAUSE = r"(?:^|[.:;] (?:or |otherwise )?|\b(?:if|for|where|beyond|between) [^.:;,]*, )"
_ITALIAN = (
    "aggiungi|aumenta(?=l[oaie])|conferma(?=l[oaie])|controlla|correggi|descrivi|disegna|"
    "imposta(?=l[oaie])|incolla|indica(?=l[oaie]| se )|inserisci|leggi|prendi|rimuovi|scegli|"
    "scrivi|sostituisci|togli|verifica(?=l[oaie])"
)
_INFINITIVES = "aggiunger|controllar|indicar|inserir|sceglier|valutar|verificar"
_PROMPTS = {
    "en": (
        rf"{_CLAUSE}(?:{_ENGLISH})\b(?!-| of\b| by\b)(?=.*[.:]$)",
        rf"[.:;] (?:[^.:;,]*, )?(?:{_ENGLISH}) (?:it|its|the|them)\b",
        r"\byour?\b|\buntil [^.]* (?:entered|chosen|confirmed|picked)",
        r"\bthe (?:cop(?:y|ies)|print|scan)\b|damaged copy|illegible|transcription",
        r"was not (?:available|at hand)",
    ),
    "it": (
        rf"\b(?:{_ITALIAN})(?:l[oaie]|ne)?\b",
        rf"(?:^|[.:;,] )(?:{_INFINITIVES})(?:e|l[oaie]|ne)\b",
        r"\b(?:tuo|tua|tuoi|tue|puoi|hai|vuoi)\b",
        r"\bcopi[ae]\b|scansion|illeggibil|trascrizion",
    ),
}
_COMPILED = {
    language: re.compile("|".join((*patterns, r"\[\[|\]\]")), re.IGNORECASE)
    for language, patterns in _PROMPTS.items()
}


def prompting(text, language):
    """The first such words of one paragraph or cell, or None."""
    found = _COMPILED[language].search(text)
    return found and found[0]
