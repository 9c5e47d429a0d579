import { type Job, runJob } from "./live/jobs.ts";
import { type LayerJob, makeLayer } from "./load/compiling.ts";

export default (job: Job | LayerJob) => (job.type === "layer" ? makeLayer(job) : runJob(job));
