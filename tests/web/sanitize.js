// Passes standard input through the sanitizer that JupyterLab applies to the HTML of an untrusted notebook.
import { text } from "node:stream/consumers";
import { Sanitizer } from "@jupyterlab/apputils/lib/sanitizer.js";

process.stdout.write(new Sanitizer().sanitize(await text(process.stdin)));
