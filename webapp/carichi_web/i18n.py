"""The page's own texts, translated in its `locale` folder."""

from carichi.i18n import translator

_ = translator("carichi_web")
