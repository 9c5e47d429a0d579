import { placePart } from "@shardwright/schema/saves/place";
import { setPose } from "@shardwright/schema/spawn";
import { emit } from "../core/emit.ts";
import { read } from "../core/entities.ts";
import { playerMoved } from "../core/events.ts";
import type { Feature } from "../core/feature.ts";
import { isPlaying } from "../core/players.ts";
import { saveLater } from "../core/saving.ts";
import { poseChanged } from "../core/spawns.ts";
import { followCourses } from "./course.ts";

export const movement: Feature = {
  name: "movement",
  systems: [followCourses],
  requests: {
    move(world, player, reported) {
      if (!isPlaying(world, player)) return;
      const pose = read(world.components.Pose, player);
      const hasMoved = pose.x !== reported.x || pose.y !== reported.y || pose.z !== reported.z;
      setPose(pose, reported);
      poseChanged(world, player);
      if (!hasMoved) return;
      saveLater(world, player, placePart);
      emit(world, playerMoved, { player });
    },
  },
};
