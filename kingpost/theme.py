"""The settings of the admin's theme. `templates/admin/base.html` replaces its frame."""

from functools import partial

from django.templatetags.static import static

from kingpost.navigation import has_role

_TEAL = {
    "50": "#f0fdfa", "100": "#ccfbf1", "200": "#99f6e4", "300": "#5eead4", "400": "#2dd4bf",
    "500": "#14b8a6", "600": "#0f766e", "700": "#0f6b64", "800": "#115e59", "900": "#134e4a",
    "950": "#042f2e",
}  # fmt: skip

UNFOLD = {
    "SITE_TITLE": "Kingpost",
    "SITE_HEADER": "Kingpost",
    "SITE_URL": None,
    "SHOW_HISTORY": partial(has_role, "engineer"),
    "SITE_ICON": lambda request: static("web/icon.svg"),
    "SITE_FAVICONS": [{"rel": "icon", "href": lambda request: static("web/icon.svg")}],
    "STYLES": [
        lambda request: static("web/kingpost.css"),
        lambda request: static("kingpost/frame.css"),
        lambda request: static("web/records.css"),
        lambda request: static("kingpost/lists.css"),
        lambda request: static("kingpost/home.css"),
    ],
    "SCRIPTS": [
        lambda request: static("kingpost/frame.js"),
        lambda request: static("inspections/office_sign_out.js"),
    ],
    # The theme's own subtle text is too pale on its grey backgrounds.
    "COLORS": {"primary": _TEAL, "font": {"subtle-light": "#5b6472"}},
    "GLOBAL_CALLBACK": "kingpost.navigation.menu_context",
    "DASHBOARD_CALLBACK": "kingpost.pages.home.add_dashboard",
}
