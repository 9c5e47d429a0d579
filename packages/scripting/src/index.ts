export { LIBRARIES } from "./functions/index.ts";
export { missingFunctions } from "./missing.ts";
export { createScripting, type Scripting } from "./scripting.ts";
export { checkScripts, surveyScripts } from "./survey.ts";
