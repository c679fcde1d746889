"""Jupyter's own server, with the JupyterLab that build.js bundles at /lab and its Notebook 7 at /notebooks."""

from pathlib import Path

from jupyterlab_server import LabServerApp
from jupyterlab_server.handlers import LabHandler
from tornado import web

HERE = Path(__file__).resolve().parent
BUILT = HERE.parents[2] / "artifacts" / "front-ends"
SETTINGS = Path.home() / ".jupyter" / "lab"


class NotebookPage(LabHandler):
    @web.authenticated
    def get(self):
        config = dict(self.get_page_config(), notebookPage="notebooks", frontendUrl="/")
        self.write(self.render_template("index.html", page_config=config))


class FrontEnds(LabServerApp):
    name = "lab"
    app_url = "/lab"
    load_other_extensions = False
    templates_dir = str(HERE)
    static_dir = str(BUILT / "static")
    schemas_dir = str(BUILT / "schemas")
    themes_dir = str(BUILT / "themes")
    app_settings_dir = str(BUILT / "settings")
    user_settings_dir = str(SETTINGS / "user-settings")
    workspaces_dir = str(SETTINGS / "workspaces")

    def initialize_handlers(self):
        self.handlers.append(("/notebooks/.*", NotebookPage))
        super().initialize_handlers()


def _jupyter_server_extension_points():
    return [{"module": __name__, "app": FrontEnds}]


if __name__ == "__main__":
    FrontEnds.launch_instance()
