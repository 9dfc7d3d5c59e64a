"""The page as it is before Python has started."""


def index_html(head: str) -> str:
    return f"""<!doctype html>
<html lang="it">
<head><meta charset="utf-8"><title>Carichi</title>
{head}
</head>
<body>
<progress id="boot-progress" max="1"></progress>
<p id="boot-detail"></p><button id="boot-retry">Retry</button>
<main id="main"></main>
</body>
</html>
"""
