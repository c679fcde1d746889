// path-browserify asks Node for the working folder whenever Jupyter resolves a link or an image in Markdown.
const workingFolder = () => "/";

export { workingFolder as "process.cwd" };
