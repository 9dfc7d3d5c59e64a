"""Finds, in what a report says, the words that belong on a screen."""
# ruff: noqa: E501

import re

_ENGLISH = (
    "add|allow for|ask|assign|change it|check|choose|confirm|consider|correct|count as|delete|"
    "describe|do not|draw|enter|fill|give|join|keep|leave|load the|make|mark|merge|move|name (?:it|a|the|that)|"
    "open (?:it|the)|paste|pick|place them|put|raise|read it|remove|replace|say|select|set|split|"
    "take|tap|tick|try|turn|type (?:it|a|the)|use (?:a|the|it)|verify|write"
)
_ITALIAN = (
    "aggiungi|aumenta(?= [l]?[oaie]\\b|l[oaie])|carica(?= l[ao] |l[oa])|conferma(?=l[oaie])|controlla|"
    "correggi|descrivi|disegna|imposta(?= il |l[oaie])|incolla|indica(?=l[oaie]| se )|inserisci|leggi|"
    "prendi|prova(?=l[oaie]| entramb)|rimuovi|scegli|scrivi|sostituisci|tocca|togli|"
    "verifica(?=l[oaie]| anche)"
)
_PROMPTS = {
    "en": (
        rf"(?:^|[.:;] |, (?:and |or |then )?)(?:{_ENGLISH})\b(?!-| the loads of| of\b)(?=.*[.:])",
        r"\byour?\b|\buntil (?:it|one|the \w+) is (?:entered|chosen)|\bunder (?:Snow|Building)\b",
        r"\bcop(?:y|ies)\b|\bscan\b|illegible|transcription|\bdamaged\b|was not available",
    ),
    "it": (
        rf"\b(?:{_ITALIAN})(?:l[oaie]|ne)?\b",
        r"(?:^|[.:;] )(?:inserir|sceglier|controllar|indicar|verificar|aggiunger)(?:e|l[oaie])\b",
        r"\b(?:tuo|tua|tuoi|tue|puoi|hai|vuoi)\b",
        r"\bcopi[ae]\b|scansion|illeggibil|trascrizion|danneggiat",
    ),
}


def prompting(text, language):
    """The first such words, or None."""
    found = (
        re.search(pattern, text, re.IGNORECASE) for pattern in (*_PROMPTS[language], r"\[\[|\]\]")
    )
    return next((match[0] for match in found if match), None)
