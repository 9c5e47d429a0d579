export { createScripting, type Scripting } from "./scripting.ts";
