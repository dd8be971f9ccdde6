/** The machine lacks something. It is no fault of the example at hand, and stops the whole run. */
export class MissingTool extends Error {}
