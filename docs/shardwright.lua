---@meta
-- Annotations for the Lua language server. `npm run docs` generates this file.

---@class Spawn: userdata
---@class Conversation: userdata
---@class Zone: userdata
---@class Item: userdata
---@class Quest: userdata

---Says the text to those nearby, or to one listener.
---@param spawn Spawn
---@param text? string
---@param listener? Spawn?
---@param range? number
---@param language? integer
function Say(spawn, text, listener, range, language) end

---Shouts the text to the zone, or to one listener.
---@param spawn Spawn
---@param text? string
---@param listener? Spawn?
---@param range? number
---@param language? integer
function Shout(spawn, text, listener, range, language) end

---Says the text out of character.
---@param spawn Spawn
---@param text? string
---@param listener? Spawn?
---@param range? number
---@param language? integer
function SayOOC(spawn, text, listener, range, language) end

---Describes what the spawn does.
---@param spawn Spawn
---@param text? string
---@param target? Spawn?
---@param listener? Spawn?
function Emote(spawn, text, target, listener) end

---Has the spawn speak with a voice and a gesture, each of which may be empty.
---@param spawn Spawn
---@param voiceFile? string
---@param text? string
---@param gesture? string
---@param key1? integer
---@param key2? integer
---@param listener? Spawn?
---@param language? integer
function PlayFlavor(spawn, voiceFile, text, gesture, key1, key2, listener, language) end

---Writes a line in the player's chat window: narrative, or else `red` or `yellow`.
---@param player Spawn
---@param text? string
---@param color? string
function SendMessage(player, text, color) end

---Writes a line in the chat window: red for channel 3, yellow for 5, and otherwise narrative.
---@param player Spawn
---@param channel? string
---@param text? string
function DisplayText(player, channel, text) end

---Shows the text in the middle of the screen, for a second a word.
---@param player Spawn
---@param text? string
---@param red? integer
---@param green? integer
---@param blue? integer
function SendPopUpMessage(player, text, red, green, blue) end

---Whether it knows the language.
---@param spawn Spawn
---@param language? integer
---@return boolean
function HasLanguage(spawn, language) end

---Teaches the language.
---@param player Spawn
---@param language? integer
function AddLanguage(player, language) end

---Starts a list of choices.
---@return Conversation
function CreateConversation() end

---Adds a choice. Its callback gets the spawn or item, and the player.
---@param choices Conversation
---@param text? string
---@param callback? string
function AddConversationOption(choices, text, callback) end

---Shows the spawn's words with the choices. `onClose` is called if it ends with no answer.
---@param choices Conversation
---@param spawn Spawn
---@param player Spawn
---@param text? string
---@param voiceFile? string
---@param key1? integer
---@param key2? integer
---@param language? integer
---@param canClose? boolean|integer?
---@param onClose? string
function StartConversation(choices, spawn, player, text, voiceFile, key1, key2, language, canClose, onClose) end

---As StartConversation, for a spawn or an item: types 1 and 2 show a window, and 3 and 4 the player's own bubble.
---@param choices Conversation
---@param type integer
---@param subject any
---@param player Spawn
---@param text? string
---@param voiceFile? string
---@param key1? integer
---@param key2? integer
---@param language? integer
---@param canClose? boolean|integer?
---@param onClose? string
function StartDialogConversation(choices, type, subject, player, text, voiceFile, key1, key2, language, canClose, onClose) end

---Ends the player's dialogue.
---@param subject any
---@param player Spawn
function CloseConversation(subject, player) end

---Ends the player's dialogue.
---@param subject any
---@param player Spawn
function CloseItemConversation(subject, player) end

---Asks for a line of text. The callback gets the subject, the player and the text.
---@param subject any
---@param player Spawn
---@param question? string
---@param callback? string
---@param maxLength? integer
---@param onClose? string
function AskForText(subject, player, question, callback, maxLength, onClose) end

---Starts a list of choices.
---@return Conversation
function CreateOptionWindow() end

---Adds a choice with a description.
---@param choices Conversation
---@param name? string
---@param description? string
---@param iconSheet? integer
---@param icon? integer
---@param callback? string
function AddOptionWindowOption(choices, name, description, iconSheet, icon, callback) end

---Shows the choices as a dialogue with the player's target, which every client can draw.
---@param choices Conversation
---@param player Spawn
---@param text? string
---@param onClose? string
function SendOptionWindow(choices, player, text, onClose) end

---Its name.
---@param spawn Spawn
---@return string
function GetName(spawn) end

---Its level.
---@param spawn Spawn
---@return integer
function GetLevel(spawn) end

---Its race's id.
---@param spawn Spawn
---@return integer
function GetRace(spawn) end

---Its race's name.
---@param spawn Spawn
---@return string
function GetRaceName(spawn) end

---0 is female and 1 male.
---@param spawn Spawn
---@return integer
function GetGender(spawn) end

---Its model's id.
---@param spawn Spawn
---@return integer
function GetModelType(spawn) end

---Its adventure class's id.
---@param spawn Spawn
---@return integer
function GetClass(spawn) end

---Its adventure class's name.
---@param spawn Spawn
---@return string
function GetClassName(spawn) end

---Fighter, Priest, Mage or Scout.
---@param spawn Spawn
---@return string
function GetArchetypeName(spawn) end

---Its difficulty; 6 is an even match.
---@param spawn Spawn
---@return integer
function GetDifficulty(spawn) end

---Its mount's model, or 0.
---@param spawn Spawn
---@return integer
function GetMount(spawn) end

---Whether it is heroic.
---@param spawn Spawn
---@return boolean
function IsHeroic(spawn) end

---Whether it is epic.
---@param spawn Spawn
---@return boolean
function IsEpic(spawn) end

---Whether it is a player.
---@param spawn Spawn
---@return boolean
function IsPlayer(spawn) end

---Whether it is an NPC.
---@param spawn Spawn
---@return boolean
function IsNPC(spawn) end

---Whether it is a player or an NPC.
---@param spawn Spawn
---@return boolean
function IsEntity(spawn) end

---Whether it sneaks.
---@param spawn Spawn
---@return boolean
function IsStealthed(spawn) end

---Whether it is invisible.
---@param spawn Spawn
---@return boolean
function IsInvis(spawn) end

---Whether it is a pet.
---@param spawn Spawn
---@return boolean
function IsPet(spawn) end

---A pet's owner.
---@param spawn Spawn
---@return Spawn
function GetOwner(spawn) end

---Its template's id.
---@param spawn Spawn
---@return integer
function GetSpawnID(spawn) end

---Its location's id.
---@param spawn Spawn
---@return integer
function GetSpawnLocationID(spawn) end

---Its placement's id.
---@param spawn Spawn
---@return integer
function GetSpawnLocationPlacementID(spawn) end

---Its spawn group's id.
---@param spawn Spawn
---@return integer
function GetSpawnGroupID(spawn) end

---A player's character id.
---@param spawn Spawn
---@return integer
function GetCharacterID(spawn) end

---A player's client version.
---@param spawn Spawn
---@return integer
function GetClientVersion(spawn) end

---A spirit shard's id.
---@param spawn Spawn
---@return integer
function GetShardID(spawn) end

---Whose spirit shard it is.
---@param spawn Spawn
---@return integer
function GetShardCharID(spawn) end

---When the shard was made, as `os.time` counts.
---@param spawn Spawn
---@return integer
function GetShardCreatedTimestamp(spawn) end

---Its group or spawn group, itself included; nil if it is alone.
---@param spawn Spawn
---@return Spawn[]?
function GetGroup(spawn) end

---Its x.
---@param spawn Spawn
---@return number
function GetX(spawn) end

---Its y.
---@param spawn Spawn
---@return number
function GetY(spawn) end

---Its z.
---@param spawn Spawn
---@return number
function GetZ(spawn) end

---Its heading.
---@param spawn Spawn
---@return number
function GetHeading(spawn) end

---The x that it spawned with.
---@param spawn Spawn
---@return number
function GetOrigX(spawn) end

---The y that it spawned with.
---@param spawn Spawn
---@return number
function GetOrigY(spawn) end

---The z that it spawned with.
---@param spawn Spawn
---@return number
function GetOrigZ(spawn) end

---Metres between the two, or between their edges.
---@param a Spawn
---@param b Spawn
---@param betweenEdges? boolean|integer
---@return number
function GetDistance(a, b, betweenEdges) end

---Whether the two are the same.
---@param a Spawn
---@param b Spawn
---@return boolean
function CompareSpawns(a, b) end

---The nearest spawn of a template.
---@param near Spawn
---@param templateId? integer
---@return Spawn
function GetSpawn(near, templateId) end

---Any spawn of a template in the zone.
---@param near Spawn
---@param templateId? integer
---@return Spawn
function GetRandomSpawnByID(near, templateId) end

---Every spawn of a template in the zone.
---@param near Spawn
---@param templateId? integer
---@return Spawn[]
function GetSpawnListBySpawnID(near, templateId) end

---The spawn at a place of a list, from 0.
---@param list? any[]
---@param index? integer
---@return Spawn
function GetSpawnFromList(list, index) end

---The length of a list.
---@param list? any[]
---@return integer
function GetSpawnListSize(list) end

---What stands at a location.
---@param zone Zone
---@param locationId? integer
---@return Spawn
function GetSpawnByLocationID(zone, locationId) end

---A member of a spawn group.
---@param zone Zone
---@param groupId? integer
---@return Spawn
function GetSpawnByGroupID(zone, groupId) end

---Whether any member of the spawn group lives.
---@param zone Zone
---@param groupId? integer
---@return boolean
function IsSpawnGroupAlive(zone, groupId) end

---Moves the NPC to a spawn group.
---@param npc Spawn
---@param groupId? integer
---@return boolean
function AddSpawnToGroup(npc, groupId) end

---Puts a copy of a template in the zone. A private one is seen only through AddSpawnAccess.
---@param zone Zone
---@param templateId? integer
---@param isPrivate? boolean|integer
---@param x? number
---@param y? number
---@param z? number
---@param heading? number
---@return Spawn
function SpawnMob(zone, templateId, isPrivate, x, y, z, heading) end

---Fills a location, whatever its odds. If it is taken, gives what stands there.
---@param zone Zone
---@param locationId? integer
---@return Spawn
function SpawnByLocationID(zone, locationId) end

---Fills every placement of a spawn group, at a level if one is given.
---@param zone Zone
---@param groupId? integer
---@param level? integer
---@return Spawn[]
function SpawnGroupByID(zone, groupId, level) end

---Removes it, now or after a delay. Its placement respawns as usual.
---@param spawn Spawn
---@param milliseconds? integer
function Despawn(spawn, milliseconds) end

---Sets one field: name, sub_title, prefix, suffix, lastname, level, difficulty, heroic, heroic_flag, hp, power, class, visual_state, action_state, mood_state, emote_state, initial_state, activity_state, collision_radius, targetable, attackable, show_name, show_level, show_command_icon, display_hand_icon, race, gender, size, x, y, z, heading, pitch, roll, faction, aggro_radius, respawn, expire, model_type, hair_type, facial_hair_type, wing_type, chest_type, legs_type, body_size, body_age, eye_color, hair_color1, hair_color2, hair_highlight, hair_face_color, hair_face_highlight_color, hair_type_color, hair_type_highlight_color, skin_color, wing_color1, wing_color2, shirt_color, unknown_chest_color, pants_color, unknown_legs_color, model_color, cheek_type, chin_type, ear_type, eye_brow_type, eye_type, lip_type, nose_type. Fields of the body also take `soga_` before them.
---@param spawn Spawn
---@param field? string
---@param value? string
---@param unused1? any
---@param unused2? any
---@param slider? integer
function SpawnSet(spawn, field, value, unused1, unused2, slider) end

---As SpawnSet, for the other spawns within a distance, players aside.
---@param spawn Spawn
---@param metres? number
---@param field? string
---@param value? string
function SpawnSetByDistance(spawn, metres, field, value) end

---Sets its model.
---@param spawn Spawn
---@param value? integer
function SetModelType(spawn, value) end

---1 lets players attack it.
---@param spawn Spawn
---@param value? integer
function SetAttackable(spawn, value) end

---Sets an NPC's faction.
---@param spawn Spawn
---@param value? integer
function SetFactionID(spawn, value) end

---Sets the cursor over it; 0 is none.
---@param spawn Spawn
---@param value? integer
function ChangeHandIcon(spawn, value) end

---Has every viewer work out anew how it sees the spawn.
---@param spawn Spawn
function SetVisualFlag(spawn) end

---Has every viewer work out anew how it sees the spawn.
---@param spawn Spawn
function SetInfoFlag(spawn) end

---Makes it look like another.
---@param spawn Spawn
---@param model Spawn
function CopySpawnAppearance(spawn, model) end

---Shows a model in a slot, with a colour and a highlight as red, green and blue.
---@param spawn Spawn
---@param slot? integer
---@param model? integer
---@param ... integer
---@return boolean
function SetEquipment(spawn, slot, model, ...) end

---Shows an item in one of the NPC's slots.
---@param npc Spawn
---@param slot? integer
---@param itemId? integer
---@return boolean
function SetEquippedItemByID(npc, slot, itemId) end

---Seats it on a model; 0 dismounts.
---@param spawn Spawn
---@param model? integer
function SetMount(spawn, model) end

---Colours its mount and then the saddle, as red, green and blue.
---@param spawn Spawn
---@param ... integer
function SetMountColor(spawn, ...) end

---Makes it carry whoever stands on it.
---@param spawn Spawn
function AddTransportSpawn(spawn) end

---Makes a widget a lift that stops at several floors.
---@param spawn Spawn
function AddMultiFloorLift(spawn) end

---Turns the NPC to face another spawn, and ends its idle action unless told not to.
---@param npc Spawn
---@param target Spawn
---@param endsAction? boolean?
function FaceTarget(npc, target, endsAction) end

---Turns it, in degrees.
---@param spawn Spawn
---@param heading? number
function SetHeading(spawn, heading) end

---Adds a point to the spawn's patrol. The callback runs when it arrives.
---@param spawn Spawn
---@param x? number
---@param y? number
---@param z? number
---@param speed? number
---@param pauseSeconds? number
---@param callback? string
---@param heading? number?
---@param ignoresHeading? boolean
function MovementLoopAddLocation(spawn, x, y, z, speed, pauseSeconds, callback, heading, ignoresHeading) end

---Adds a point to the spawn's patrol. The callback runs when it arrives.
---@param spawn Spawn
---@param x? number
---@param y? number
---@param z? number
---@param speed? number
---@param pauseSeconds? number
---@param callback? string
---@param heading? number?
---@param ignoresHeading? boolean
function MovementLoopAdd(spawn, x, y, z, speed, pauseSeconds, callback, heading, ignoresHeading) end

---Sends it to a point, after those it is bound for already. The callback runs when it arrives.
---@param spawn Spawn
---@param x? number
---@param y? number
---@param z? number
---@param speed? number
---@param callback? string
function MoveToLocation(spawn, x, y, z, speed, callback) end

---Forgets the points of MoveToLocation, and stops.
---@param spawn Spawn
function ClearRunningLocations(spawn) end

---Has it stand still for a while.
---@param spawn Spawn
---@param milliseconds? integer
function PauseMovement(spawn, milliseconds) end

---Sets the metres a second of moves that name no speed.
---@param spawn Spawn
---@param speed? number
function SetSpeed(spawn, speed) end

---The metres a second of moves that name no speed.
---@param spawn Spawn
---@return number
function GetSpeed(spawn) end

---Moves it within its zone, at once.
---@param spawn Spawn
---@param x? number
---@param y? number
---@param z? number
---@param heading? number
function SetPosition(spawn, x, y, z, heading) end

---Sets the part of the zone's map that it is in.
---@param spawn Spawn
---@param grid? integer
function SetGridID(spawn, grid) end

---Whether it has moved since this was last asked.
---@param spawn Spawn
---@return boolean
function HasMoved(spawn) end

---Names whom it walks behind once ToggleFollow is on; nil is nobody.
---@param spawn Spawn
---@param leader? Spawn?
---@param distance? number
function SetFollowTarget(spawn, leader, distance) end

---Whom it is set to follow.
---@param spawn Spawn
---@return Spawn
function GetFollowTarget(spawn) end

---Starts or stops following.
---@param spawn Spawn
function ToggleFollow(spawn) end

---Whether following is on.
---@param spawn Spawn
---@return boolean
function IsFollowing(spawn) end

---Lets a player see the spawn, and hides it from all who are not let in. Name the spawn itself to hide it from everyone.
---@param spawn Spawn
---@param viewer Spawn
function AddSpawnAccess(spawn, viewer) end

---Undoes AddSpawnAccess.
---@param spawn Spawn
---@param viewer Spawn
function RemoveSpawnAccess(spawn, viewer) end

---Makes the spawn inert, or hidden, for characters without this history.
---@param spawn Spawn
---@param eventId? integer
---@param value1? integer
---@param value2? integer
---@param hides? boolean|integer
function SetRequiredHistory(spawn, eventId, value1, value2, hides) end

---Gives the spawn a verb, which reaches its `casted_on`. With no label and no command, removes all.
---@param player Spawn?
---@param spawn Spawn
---@param label? string
---@param distance? number
---@param command? string
---@param errorText? string
---@param castTenths? integer
---@param visual? integer
---@param isPrivate? boolean|integer
function AddPrimaryEntityCommand(player, spawn, label, distance, command, errorText, castTenths, visual, isPrivate) end

---The same for every spawn of a template in the player's zone.
---@param player Spawn
---@param templateId? integer
---@param label? string
---@param distance? number
---@param command? string
---@param errorText? string
---@param castTenths? integer
---@param visual? integer
function AddPrimaryEntityCommandAllSpawns(player, templateId, label, distance, command, errorText, castTenths, visual) end

---Takes a verb away.
---@param spawn Spawn
---@param command? string
function RemovePrimaryEntityCommand(spawn, command) end

---Lets one player use a verb, or not. False if there is no such verb.
---@param player Spawn
---@param spawn Spawn
---@param command? string
---@param isAllowed? boolean|integer
---@return boolean
function SetAccessToEntityCommand(player, spawn, command, isAllowed) end

---The same by character id.
---@param spawn Spawn
---@param characterId? integer
---@param command? string
---@param isAllowed? boolean|integer
---@return boolean
function SetAccessToEntityCommandByCharID(spawn, characterId, command, isAllowed) end

---Tells clients what a double click on the spawn does.
---@param spawn Spawn
---@param distance? number
---@param command? string
---@param player? Spawn?
function SendUpdateDefaultCommand(spawn, distance, command, player) end

---Works a door, a lift or a switch.
---@param widget Spawn
function UseWidget(widget) end

---Opens it.
---@param door Spawn
---@param isSilent? boolean
function OpenDoor(door, isSilent) end

---Closes it.
---@param door Spawn
---@param isSilent? boolean
function CloseDoor(door, isSilent) end

---Whether a door is open.
---@param spawn Spawn
---@return boolean
function IsOpen(spawn) end

---Opens a merchant's window.
---@param player Spawn
---@param merchant Spawn
function ShowShopWindow(player, merchant) end

---Opens a transporter's menu.
---@param spawn Spawn
---@param player Spawn
---@param transporterId? integer?
function SendTransporters(spawn, player, transporterId) end

---Plays an animation once: for all nearby, for only the player, or with `mode` 2 for all but the player.
---@param spawn Spawn
---@param animation? integer
---@param player? Spawn?
---@param mode? integer
function PlayAnimation(spawn, animation, player, mode) end

---Plays an animation as the spawn appears, if anyone sees it within so many milliseconds.
---@param spawn Spawn
---@param animation? integer
---@param withinMs? integer
function SetSpawnAnimation(spawn, animation, withinMs) end

---Puts the spawn in a lasting animation, for those who see it now or for one player.
---@param spawn Spawn
---@param state? integer
---@param player? Spawn?
---@return boolean
function SendStateCommand(spawn, state, player) end

---Shows a spell's effect on the spawn.
---@param spawn Spawn
---@param visual? integer
function ApplySpellVisual(spawn, visual) end

---Plays a sound file, at a point unless that is all zeros.
---@param spawn Spawn
---@param file? string
---@param x? number
---@param y? number
---@param z? number
---@param player? Spawn?
function PlaySound(spawn, file, x, y, z, player) end

---Plays a voice file from the spawn.
---@param spawn Spawn
---@param file? string
---@param key1? integer
---@param key2? integer
---@param player? Spawn?
function PlayVoice(spawn, file, key1, key2, player) end

---Shakes the player's view, by 0 to 1.
---@param player Spawn
---@param intensity? number
---@param direction? integer
function PerformCameraShake(player, intensity, direction) end

---Throws the player away from a spawn.
---@param from Spawn
---@param player Spawn
---@param milliseconds? integer
---@param vertical? number
---@param horizontal? number
---@param alongHeading? boolean|integer
function Knockback(from, player, milliseconds, vertical, horizontal, alongHeading) end

---Opens the tutorial's window, with up to four pairs of goal and task. Its signal reaches the zone's `signal_changed`.
---@param player Spawn
---@param seconds? number
---@param text? string
---@param file? string
---@param key1? integer
---@param key2? integer
---@param signal? string
---@param ... string
function InstructionWindow(player, seconds, text, file, key1, key2, signal, ...) end

---Ticks off a goal of the tutorial's window.
---@param player Spawn
---@param goal? integer
function InstructionWindowGoal(player, goal) end

---Closes the tutorial's window.
---@param player Spawn
function InstructionWindowClose(player) end

---Shows or hides one of the client's windows.
---@param player Spawn
---@param window? string
---@param isShown? boolean|integer
function ShowWindow(player, window, isShown) end

---Makes one of the client's windows flash.
---@param player Spawn
---@param window? string
---@param seconds? number
function FlashWindow(player, window, seconds) end

---Calls the spawn's script with the spawn and `other`, once or so many times; -1 is for ever. It ends with the spawn.
---@param spawn Spawn
---@param milliseconds? integer
---@param callback? string
---@param times? integer
---@param other? any
function AddTimer(spawn, milliseconds, callback, times, other) end

---Cancels the spawn's timers with that callback, or all.
---@param spawn Spawn
---@param callback? string
function StopTimer(spawn, callback) end

---As AddTimer, for a function of this script that gets no arguments. It lasts until a restart.
---@param milliseconds? integer
---@param callback? string
---@param times? integer
function AddWorldTimer(milliseconds, callback, times) end

---Cancels this script's world timers with that callback.
---@param callback? string
function StopWorldTimer(callback) end

---Calls the spawn's script, with the spawn and the player, as one comes within a distance and as it leaves.
---@param spawn Spawn
---@param radius? number
---@param onEnter? string
---@param onLeave? string
function SetPlayerProximityFunction(spawn, radius, onEnter, onLeave) end

---The same for the spawns of a template, or with `kind` 1 of a location.
---@param spawn Spawn
---@param id? integer
---@param kind? integer
---@param radius? number
---@param onEnter? string
---@param onLeave? string
function AddSpawnProximity(spawn, id, kind, radius, onEnter, onLeave) end

---Calls the zone's script, with the zone and the player, as one comes near a point and as it leaves.
---@param zone Zone
---@param x? number
---@param y? number
---@param z? number
---@param radius? number
---@param onEnter? string
---@param onLeave? string
function SetLocationProximityFunction(zone, x, y, z, radius, onEnter, onLeave) end

---Makes a sphere a region, whose script gets `EnterRegion`, `Tick` and `LeaveRegion`. Type 1 is water and 2 is deadly.
---@param zone Zone
---@param script? string
---@param x? number
---@param y? number
---@param z? number
---@param radius? number
---@param regionType? integer
function AddRegion(zone, script, x, y, z, radius, regionType) end

---Keeps a text or a handle on the spawn. A number is kept as text, and nil or `""` unsets it.
---@param spawn Spawn
---@param name? string
---@param value? any
function SetTempVariable(spawn, name, value) end

---What SetTempVariable kept; nil if that is unset or gone.
---@param spawn Spawn
---@param name? string
---@return any
function GetTempVariable(spawn, name) end

---Sets a variable; nil unsets it. The scopes `character`, `account` and `world` are saved.
---@param scope? "character"|"account"|"world"|"tempCharacter"|"tempAccount"|"tempWorld"|"zone"|"spawn"
---@param owner? Spawn|Zone|nil
---@param name? string
---@param value? any
function SetVariable(scope, owner, name, value) end

---A variable as text; empty if it is unset.
---@param scope? "character"|"account"|"world"|"tempCharacter"|"tempAccount"|"tempWorld"|"zone"|"spawn"
---@param owner? Spawn|Zone|nil
---@param name? string
---@return string
function GetVariable(scope, owner, name) end

---A variable as a number; 0 if it is unset.
---@param scope? "character"|"account"|"world"|"tempCharacter"|"tempAccount"|"tempWorld"|"zone"|"spawn"
---@param owner? Spawn|Zone|nil
---@param name? string
---@return number
function GetVariableNumber(scope, owner, name) end

---Whether a variable is true, or a number other than 0.
---@param scope? "character"|"account"|"world"|"tempCharacter"|"tempAccount"|"tempWorld"|"zone"|"spawn"
---@param owner? Spawn|Zone|nil
---@param name? string
---@return boolean|integer
function GetVariableFlag(scope, owner, name) end

---A saved variable of the world, or else that of the packs; nil if there is none.
---@param name? string
---@return any
function GetVariableValue(name) end

---Saves two numbers about an event in the character's life.
---@param player Spawn
---@param eventId? integer
---@param value1? integer
---@param value2? integer
function SetPlayerHistory(player, eventId, value1, value2) end

---The event's two numbers; 0 and 0 if it never happened.
---@param player Spawn
---@param eventId? integer
---@return integer ...
function GetPlayerHistory(player, eventId) end

---Whether the character has the item, leaving out the bank unless asked.
---@param player Spawn
---@param itemId? integer
---@param withBank? boolean|integer
---@return boolean
function HasItem(player, itemId, withBank) end

---Whether the character wears the item.
---@param player Spawn
---@param itemId? integer
---@return boolean
function HasItemEquipped(player, itemId) end

---Whether the item would fit in the bags.
---@param player Spawn
---@param itemId? integer
---@param count? integer
---@return boolean
function HasRoomForItem(player, itemId, count) end

---The item, if the character has it.
---@param player Spawn
---@param itemId? integer
---@return Item
function GetItemByID(player, itemId) end

---What the character wears in a slot.
---@param player Spawn
---@param slot? integer
---@return Item
function GetEquippedItemBySlot(player, slot) end

---Its id.
---@param item Item
---@return integer
function GetItemID(item) end

---How many of it the character has.
---@param item Item
---@return integer
function GetItemCount(item) end

---Gives the item, without a word.
---@param player Spawn
---@param itemId? integer
---@param count? integer
---@return boolean
function AddItem(player, itemId, count) end

---Gives the item, and says so if asked.
---@param player Spawn
---@param itemId? integer
---@param isTold? boolean|integer
---@param unused? any
---@param count? integer
---@return boolean
function SummonItem(player, itemId, isTold, unused, count) end

---Takes one of the item, or up to `count`. False if the character has none.
---@param player Spawn
---@param itemId? integer
---@param count? integer
---@return boolean
function RemoveItem(player, itemId, count) end

---Gives coin.
---@param player Spawn
---@param copper? integer
function AddCoin(player, copper) end

---Takes all of the sum, or none.
---@param player Spawn
---@param copper? integer
---@return boolean
function RemoveCoin(player, copper) end

---Whether the character has that much.
---@param player Spawn
---@param copper? integer
---@return boolean
function HasCoin(player, copper) end

---A sum in words.
---@param copper? integer
---@return string
function GetCoinMessage(copper) end

---Adds to what the NPC's corpse will hold.
---@param npc Spawn
---@param itemId? integer
---@param count? integer
function AddLootItem(npc, itemId, count) end

---Takes an item out of the NPC's loot.
---@param npc Spawn
---@param itemId? integer
function RemoveLootItem(npc, itemId) end

---Whether the item is in the NPC's loot.
---@param npc Spawn
---@param itemId? integer
---@return boolean
function HasLootItem(npc, itemId) end

---Adds coin to the NPC's loot.
---@param npc Spawn
---@param copper? integer
function AddLootCoin(npc, copper) end

---Whether a collection is ready.
---@param player Spawn
---@return boolean
function HasCollectionsToHandIn(player) end

---Offers the rewards of the ready collections.
---@param player Spawn
function HandInCollections(player) end

---Marks the item as found in every collection that needs it, and gives how many did.
---@param player Spawn
---@param itemId? integer
---@return integer
function GrantCollectionItem(player, itemId) end

---Gives experience.
---@param player Spawn
---@param amount? integer
function GiveExp(player, amount) end

---The experience that it takes to leave a level.
---@param level? integer
---@return integer
function GetExpRequiredByLevel(level) end

---Sets the adventure level.
---@param player Spawn
---@param level? integer
function SetPlayerLevel(player, level) end

---Sets the tradeskill level.
---@param player Spawn
---@param level? integer
function SetTradeskillLevel(player, level) end

---Sets the class, whatever it was before.
---@param player Spawn
---@param classId? integer
function SetAdventureClass(player, classId) end

---Sets the class, whatever it was before.
---@param player Spawn
---@param classId? integer
function SetTradeskillClass(player, classId) end

---Its tradeskill level.
---@param spawn Spawn
---@return integer
function GetTradeskillLevel(spawn) end

---Its tradeskill class's id, or 0.
---@param spawn Spawn
---@return integer
function GetTradeskillClass(spawn) end

---Its tradeskill class's name.
---@param spawn Spawn
---@return string
function GetTradeskillClassName(spawn) end

---The deity that the character was made with.
---@param spawn Spawn
---@return integer
function GetDeity(spawn) end

---0 is evil, 1 good and 2 neutral.
---@param spawn Spawn
---@return integer
function GetAlignment(spawn) end

---Sets it, in the saved variable `alignment`.
---@param player Spawn
---@param alignment? integer
function SetAlignment(player, alignment) end

---The character's standing.
---@param player Spawn
---@param factionId? integer
---@return integer
function GetFactionAmount(player, factionId) end

---Raises or lowers the standing.
---@param player Spawn
---@param factionId? integer
---@param change? integer
function ChangeFaction(player, factionId, change) end

---An NPC's faction, or 0.
---@param spawn Spawn
---@return integer
function GetFactionID(spawn) end

---Whether the character has the skill.
---@param player Spawn
---@param skillId? integer
---@return boolean
function HasSkill(player, skillId) end

---Teaches a skill that the character lacks.
---@param player Spawn
---@param skillId? integer
---@param value? integer
---@param max? integer
---@return boolean
function AddSkill(player, skillId, value, max) end

---Takes the skill away.
---@param player Spawn
---@param skillId? integer
function RemoveSkill(player, skillId) end

---Teaches an ability.
---@param player Spawn
---@param abilityId? integer
---@param tier? integer
function AddSpellBookEntry(player, abilityId, tier) end

---Teaches what the character's class and level have earned.
---@param player Spawn
function SendNewAdventureSpells(player) end

---Grants the title, and shows it.
---@param player Spawn
---@param title? string
function SetCharacterTitlePrefix(player, title) end

---Grants the title, and shows it.
---@param player Spawn
---@param title? string
function SetCharacterTitleSuffix(player, title) end

---Its str, with gear and effects.
---@param creature Spawn
---@return integer
function GetStr(creature) end

---Sets its str before gear and effects.
---@param creature Spawn
---@param value? integer
function SetStrBase(creature, value) end

---Its sta, with gear and effects.
---@param creature Spawn
---@return integer
function GetSta(creature) end

---Sets its sta before gear and effects.
---@param creature Spawn
---@param value? integer
function SetStaBase(creature, value) end

---Its agi, with gear and effects.
---@param creature Spawn
---@return integer
function GetAgi(creature) end

---Sets its agi before gear and effects.
---@param creature Spawn
---@param value? integer
function SetAgiBase(creature, value) end

---Its wis, with gear and effects.
---@param creature Spawn
---@return integer
function GetWis(creature) end

---Sets its wis before gear and effects.
---@param creature Spawn
---@param value? integer
function SetWisBase(creature, value) end

---Its int, with gear and effects.
---@param creature Spawn
---@return integer
function GetInt(creature) end

---Sets its int before gear and effects.
---@param creature Spawn
---@param value? integer
function SetIntBase(creature, value) end

---Sets one field: str, sta, agi, wis, intel, override_primary_weapon, primary_weapon_damage_low, primary_weapon_damage_high, primary_weapon_delay, hp_regen_override, hp_regen, pw_regen_override, pw_regen, power_regen, xp, status_points, adventure_class_selection, refresh_advspells, action_state.
---@param creature Spawn
---@param field? string
---@param value? integer
---@return boolean
function SetInfoStructUInt(creature, field, value) end

---As SetInfoStructUInt.
---@param creature Spawn
---@param field? string
---@param value? integer
---@return boolean
function SetInfoStructSInt(creature, field, value) end

---As SetInfoStructUInt.
---@param creature Spawn
---@param field? string
---@param value? number
---@return boolean
function SetInfoStructFloat(creature, field, value) end

---As SetInfoStructUInt.
---@param creature Spawn
---@param field? string
---@param value? string
---@return boolean
function SetInfoStructString(creature, field, value) end

---Reads a field that SetInfoStructUInt lists.
---@param creature Spawn
---@param field? string
---@return integer
function GetInfoStructUInt(creature, field) end

---Reads a field that SetInfoStructUInt lists.
---@param creature Spawn
---@param field? string
---@return integer
function GetInfoStructSInt(creature, field) end

---Reads a field that SetInfoStructUInt lists.
---@param creature Spawn
---@param field? string
---@return number
function GetInfoStructFloat(creature, field) end

---Reads a field that SetInfoStructUInt lists.
---@param creature Spawn
---@param field? string
---@return string
function GetInfoStructString(creature, field) end

---Sends the character sheet, if it has changed.
---@param player Spawn
function SetCharSheetChanged(player) end

---Whether it is not dead.
---@param spawn Spawn
---@return boolean
function IsAlive(spawn) end

---Whether it is fighting.
---@param spawn Spawn
---@return boolean
function IsInCombat(spawn) end

---Whether nothing can hurt it.
---@param spawn Spawn
---@return boolean
function IsInvulnerable(spawn) end

---Keeps it from all harm, or no longer.
---@param creature Spawn
---@param isOn? boolean|integer
function SetInvulnerable(creature, isOn) end

---Its health.
---@param spawn Spawn
---@return integer
function GetHP(spawn) end

---Its health.
---@param spawn Spawn
---@return integer
function GetCurrentHP(spawn) end

---Its full health.
---@param spawn Spawn
---@return integer
function GetMaxHP(spawn) end

---Its power.
---@param spawn Spawn
---@return integer
function GetPower(spawn) end

---Its power.
---@param spawn Spawn
---@return integer
function GetCurrentPower(spawn) end

---Its full power.
---@param spawn Spawn
---@return integer
function GetMaxPower(spawn) end

---Sets its health, to 1 at the least.
---@param creature Spawn
---@param amount? integer
function SetHP(creature, amount) end

---Sets its power.
---@param creature Spawn
---@param amount? integer
function SetPower(creature, amount) end

---Sets its full health.
---@param creature Spawn
---@param amount? integer
function SetMaxHP(creature, amount) end

---Sets its full power.
---@param creature Spawn
---@param amount? integer
function SetMaxPower(creature, amount) end

---Adds to its health, which stays 1 at the least.
---@param creature Spawn
---@param amount? integer
function ModifyHP(creature, amount) end

---Adds to its power.
---@param creature Spawn
---@param amount? integer
function ModifyPower(creature, amount) end

---Adds to its full health.
---@param creature Spawn
---@param amount? integer
function ModifyMaxHP(creature, amount) end

---Adds to its full power.
---@param creature Spawn
---@param amount? integer
function ModifyMaxPower(creature, amount) end

---Its target.
---@param spawn Spawn
---@return Spawn
function GetTarget(spawn) end

---Sets its target; nil clears it.
---@param spawn Spawn
---@param target? Spawn?
function SetTarget(spawn, target) end

---Kills it.
---@param victim Spawn
---@param killer? Spawn?
function KillSpawn(victim, killer) end

---Kills the other NPCs within a distance, and players too if asked.
---@param spawn Spawn
---@param metres? number
---@param withPlayers? boolean|integer
function KillSpawnByDistance(spawn, metres, withPlayers) end

---Deals damage between two amounts; with `isExact`, whatever the stats of either.
---@param attacker Spawn
---@param victim Spawn
---@param unused1? any
---@param damageType? integer
---@param min? integer
---@param max? integer
---@param ability? string
---@param unused2? any
---@param unused3? any
---@param isExact? boolean|integer
---@return boolean
function DamageSpawn(attacker, victim, unused1, damageType, min, max, ability, unused2, unused3, isExact) end

---Has the caster, or else the target itself, cast an ability, whatever its range and recast time.
---@param target Spawn
---@param abilityId? integer
---@param tier? integer
---@param caster? Spawn?
function CastSpell(target, abilityId, tier, caster) end

---Whether the ability's effect is on it.
---@param spawn Spawn
---@param abilityId? integer
---@return boolean
function HasSpellEffect(spawn, abilityId) end

---Has the NPC attack.
---@param npc Spawn
---@param enemy Spawn
function Attack(npc, enemy) end

---Makes the NPC hate the enemy more, or less.
---@param enemy Spawn
---@param npc Spawn
---@param amount? integer
function AddHate(enemy, npc, amount) end

---Forgets one enemy, or all.
---@param npc Spawn
---@param enemy? Spawn?
function ClearHate(npc, enemy) end

---The enemy that an NPC hates most.
---@param spawn Spawn
---@return Spawn
function GetMostHated(spawn) end

---An NPC's enemies.
---@param spawn Spawn
---@return Spawn[]
function GetHateList(spawn) end

---False ends the NPC's fight. True starts one with its target.
---@param npc Spawn
---@param isOn? boolean|integer
function SetInCombat(npc, isOn) end

---Frees the NPC for anyone to claim.
---@param npc Spawn
function ClearEncounter(npc) end

---The players who have claimed an NPC.
---@param spawn Spawn
---@return Spawn[]
function GetEncounter(spawn) end

---Metres from where an NPC's fight began.
---@param spawn Spawn
---@return number
function GetRunbackDistance(spawn) end

---Ends the NPC's fight, so that it runs home.
---@param npc Spawn
function Runback(npc) end

---Sets how near its enemies may come.
---@param npc Spawn
---@param metres? number
function SetAggroRadius(npc, metres) end

---Sets the ability lists that the NPC casts from.
---@param npc Spawn
---@param ... integer
function SetSpellList(npc, ...) end

---Leaves the NPC's every decision to its script's `Think`.
---@param npc Spawn
function SetLuaBrain(npc) end

---Gives the NPC the built-in brain again.
---@param npc Spawn
function SetDefaultBrain(npc) end

---Sets how often it thinks.
---@param npc Spawn
---@param milliseconds? integer
function SetBrainTick(npc, milliseconds) end

---A spawn's zone, or a zone by its id or name.
---@param which? any
---@return Zone
function GetZone(which) end

---Its id.
---@param zone Zone
---@return integer
function GetZoneID(zone) end

---Its name.
---@param zone Zone
---@return string
function GetZoneName(zone) end

---Its players.
---@param zone Zone
---@return Spawn[]
function GetPlayersInZone(zone) end

---The level of its lowest player, or 0.
---@param zone Zone
---@return integer
function GetZonePlayerMinLevel(zone) end

---Whether it is night in Norrath.
---@return boolean
function IsNight() end

---Takes the player to a zone: to the point, or with all zeros to its safe point.
---@param zone Zone
---@param player Spawn
---@param x? number
---@param y? number
---@param z? number
---@param heading? number
function Zone(zone, player, x, y, z, heading) end

---Sets the character's home: where it stands, or a place in the zone with that id.
---@param player Spawn
---@param zoneId? integer
---@param x? number
---@param y? number
---@param z? number
---@param heading? number
function Bind(player, zoneId, x, y, z, heading) end

---The zone of a character's home, or 0.
---@param spawn Spawn
---@return integer
function GetBoundZoneID(spawn) end

---Takes the player home.
---@param player Spawn
function Gate(player) end

---A tunable's value for the world. The category may start with `R_`.
---@param category? string
---@param name? string
---@return number
function GetRuleFlagFloat(category, name) end

---A tunable's value for the world. The category may start with `R_`.
---@param category? string
---@param name? string
---@return integer
function GetRuleFlagInt32(category, name) end

---A tunable's value for the world. The category may start with `R_`.
---@param category? string
---@param name? string
---@return boolean|integer
function GetRuleFlagBool(category, name) end

---A whole number, both ends included.
---@param min? integer
---@param max? integer
---@return integer
function MakeRandomInt(min, max) end

---A number between the two.
---@param min? number
---@param max? number
---@return number
function MakeRandomFloat(min, max) end

---Marks the spawn for those who could take the quest.
---@param spawn Spawn
---@param questId? integer
function ProvidesQuest(spawn, questId) end

---Makes the spawn scenery, or with `hidden` unseen, for all who are not on that step (or past it, with `lasting`).
---@param spawn Spawn
---@param questId? integer
---@param step? integer
---@param hidden? boolean|integer
---@param lasting? boolean|integer
---@param leftOver? integer
function SetRequiredQuest(spawn, questId, step, hidden, lasting, leftOver) end

---Offers a quest whatever it requires, unless it is held, or done and not repeatable. `forced` does not ask.
---@param giver Spawn?
---@param player Spawn
---@param questId? integer
---@param forced? boolean|integer
function OfferQuest(giver, player, questId, forced) end

---Drops a quest from the journal; with `forced`, even one that players cannot delete.
---@param player Spawn
---@param questId? integer
---@param forced? boolean|integer
function DeleteQuest(player, questId, forced) end

---Whether the player meets all that the quest requires.
---@param player Spawn
---@param questId? integer
---@return boolean
function CanReceiveQuest(player, questId) end

---The player's copy of a quest in progress.
---@param player Spawn
---@param questId? integer
---@return Quest?
function GetQuest(player, questId) end

---How often the player has completed it.
---@param player Spawn
---@param questId? integer
---@return integer
function GetQuestCompleteCount(player, questId) end

---Whether it is in progress.
---@param player Spawn
---@param questId? integer
---@return boolean
function HasQuest(player, questId) end

---Whether it has been completed.
---@param player Spawn
---@param questId? integer
---@return boolean
function HasCompletedQuest(player, questId) end

---Whether it is on offer.
---@param player Spawn
---@param questId? integer
---@return boolean
function HasPendingQuest(player, questId) end

---Whether it is in progress with no step left.
---@param player Spawn
---@param questId? integer
---@return boolean
function QuestIsComplete(player, questId) end

---The first unfinished step, or 0.
---@param player Spawn
---@param questId? integer
---@return integer
function GetQuestStep(player, questId) end

---Whether that step of a quest in progress is complete.
---@param player Spawn
---@param questId? integer
---@param step? integer
---@return boolean
function QuestStepIsComplete(player, questId, step) end

---How far the step has got.
---@param player Spawn
---@param questId? integer
---@param step? integer
---@return integer
function GetQuestStepProgress(player, questId, step) end

---Completes a step, after the running script has returned.
---@param player Spawn
---@param questId? integer
---@param step? integer
function SetStepComplete(player, questId, step) end

---Advances a step, subject to its chance, after the running script has returned.
---@param player Spawn
---@param questId? integer
---@param step? integer
---@param amount? integer
function AddStepProgress(player, questId, step, amount) end

---Calls the step's failure action.
---@param player Spawn
---@param questId? integer
---@param step? integer
function SetStepFailed(player, questId, step) end

---The number that `SetTutorialStep` stored.
---@param player Spawn
---@return integer
function GetTutorialStep(player) end

---Stores how far the player is through the tutorial.
---@param player Spawn
---@param step? integer
function SetTutorialStep(player, step) end

---Adds a step that only a script advances. `item` is offered in the quest helper, and the spawns are marked.
---@param quest Quest
---@param step? integer
---@param text? string
---@param count? integer
---@param percent? number
---@param group? string
---@param icon? integer
---@param item? integer
---@param ... integer
function AddQuestStep(quest, step, text, count, percent, group, icon, item, ...) end

---Adds a step that marks the spawns to talk to. Their script completes it.
---@param quest Quest
---@param step? integer
---@param text? string
---@param count? integer
---@param group? string
---@param icon? integer
---@param ... integer
function AddQuestStepChat(quest, step, text, count, group, icon, ...) end

---Adds a step to kill spawns with these ids; `percent` of the kills count.
---@param quest Quest
---@param step? integer
---@param text? string
---@param count? integer
---@param percent? number
---@param group? string
---@param icon? integer
---@param ... integer
function AddQuestStepKill(quest, step, text, count, percent, group, icon, ...) end

---Adds a step to kill spawns of these races or race types.
---@param quest Quest
---@param step? integer
---@param text? string
---@param count? integer
---@param percent? number
---@param group? string
---@param icon? integer
---@param ... integer
function AddQuestStepKillByRace(quest, step, text, count, percent, group, icon, ...) end

---Adds a step to come by these items.
---@param quest Quest
---@param step? integer
---@param text? string
---@param count? integer
---@param percent? number
---@param group? string
---@param icon? integer
---@param ... integer
function AddQuestStepObtainItem(quest, step, text, count, percent, group, icon, ...) end

---Adds a step to make these items. Coming by them in any way counts.
---@param quest Quest
---@param step? integer
---@param text? string
---@param count? integer
---@param percent? number
---@param group? string
---@param icon? integer
---@param ... integer
function AddQuestStepCraft(quest, step, text, count, percent, group, icon, ...) end

---Adds a step to harvest these items.
---@param quest Quest
---@param step? integer
---@param text? string
---@param count? integer
---@param percent? number
---@param group? string
---@param icon? integer
---@param ... integer
function AddQuestStepHarvest(quest, step, text, count, percent, group, icon, ...) end

---Adds a step to use these abilities.
---@param quest Quest
---@param step? integer
---@param text? string
---@param count? integer
---@param percent? number
---@param group? string
---@param icon? integer
---@param ... integer
function AddQuestStepSpell(quest, step, text, count, percent, group, icon, ...) end

---Adds a step to come within `radius` of any x, y, z listed, in any zone.
---@param quest Quest
---@param step? integer
---@param text? string
---@param radius? number
---@param group? string
---@param icon? integer
---@param ... number
function AddQuestStepLocation(quest, step, text, radius, group, icon, ...) end

---Adds a step to come within `radius` of any x, y, z, zone id listed.
---@param quest Quest
---@param step? integer
---@param text? string
---@param radius? number
---@param group? string
---@param icon? integer
---@param ... number
function AddQuestStepZoneLoc(quest, step, text, radius, group, icon, ...) end

---Names the function to call when the step is complete.
---@param quest Quest
---@param step? integer
---@param action? string
function AddQuestStepCompleteAction(quest, step, action) end

---Names the function to call, with the amount, on progress.
---@param quest Quest
---@param step? integer
---@param action? string
function AddQuestStepProgressAction(quest, step, action) end

---Names the function that `SetStepFailed` calls.
---@param quest Quest
---@param step? integer
---@param action? string
function AddQuestStepFailureAction(quest, step, action) end

---Changes a step's text.
---@param quest Quest
---@param step? integer
---@param text? string
function UpdateQuestStepDescription(quest, step, text) end

---Changes a heading, counted from 1. Its finished steps are hidden unless `keepSteps` is set.
---@param quest Quest
---@param group? integer
---@param text? string
---@param keepSteps? boolean|integer
function UpdateQuestTaskGroupDescription(quest, group, text, keepSteps) end

---Takes a step's progress back to none, with a new text if one is given.
---@param quest Quest
---@param step? integer
---@param text? string
function ResetQuestStep(quest, step, text) end

---Removes a step, and resets the one before it.
---@param player Spawn
---@param quest Quest
---@param step? integer
function RemoveQuestStep(player, quest, step) end

---Calls the function after this many seconds, unless the timer is stopped. It runs on through a logout.
---@param quest Quest
---@param player Spawn
---@param step? integer
---@param seconds? number
---@param action? string
function SetQuestTimer(quest, player, step, seconds, action) end

---Stops the quest's timer.
---@param quest Quest
---@param player Spawn
function SetQuestTimerComplete(quest, player) end

---Changes the quest's text in the journal.
---@param quest Quest
---@param text? string
function UpdateQuestDescription(quest, text) end

---Changes the heading that the quest is listed under.
---@param quest Quest
---@param text? string
function UpdateQuestZone(quest, text) end

---Changes the text that is shown when it is finished.
---@param quest Quest
---@param text? string
function SetCompletedDescription(quest, text) end

---Lets the quest be done again.
---@param quest Quest
function SetQuestRepeatable(quest) end

---Flags the quest's line in the journal until no step is left.
---@param quest Quest
function SetCompleteFlag(quest) end

---Colours its marker: 1 purple, 2 green, 3 blue.
---@param quest Quest
---@param value? integer
function SetQuestFeatherColor(quest, value) end

---Gives the id of the spawn to mark once no step is left.
---@param quest Quest
---@param value? integer
function QuestReturnNPC(quest, value) end

---The number that `SetQuestFlags` stored.
---@param quest Quest
---@return integer
function GetQuestFlags(quest) end

---Stores a number with a character's quest.
---@param quest Quest
---@param flags? integer
function SetQuestFlags(quest, flags) end

---Sets the lowest level admitted.
---@param quest Quest
---@param value? integer
function SetQuestPrereqLevel(quest, value) end

---Adds a quest that must be completed first.
---@param quest Quest
---@param value? integer
function AddQuestPrereqQuest(quest, value) end

---Adds a race to those admitted.
---@param quest Quest
---@param value? integer
function AddQuestPrereqRace(quest, value) end

---Adds a class to those admitted.
---@param quest Quest
---@param value? integer
function AddQuestPrereqClass(quest, value) end

---Adds an item that must be held.
---@param quest Quest
---@param value? integer
function AddQuestPrereqItem(quest, value) end

---Adds an item to the reward.
---@param quest Quest
---@param item? integer
---@param count? integer
function AddQuestRewardItem(quest, item, count) end

---Adds an item to those that the player picks one of.
---@param quest Quest
---@param item? integer
---@param count? integer
function AddQuestSelectableRewardItem(quest, item, count) end

---Sets the reward's coin.
---@param quest Quest
---@param copper? integer
---@param silver? integer
---@param gold? integer
---@param platinum? integer
function AddQuestRewardCoin(quest, copper, silver, gold, platinum) end

---Adds a change of standing to the reward.
---@param quest Quest
---@param faction? integer
---@param amount? integer
function AddQuestRewardFaction(quest, faction, amount) end

---Sets the reward's experience.
---@param quest Quest
---@param value? integer
function SetQuestRewardExp(quest, value) end

---Sets the reward's status points.
---@param quest Quest
---@param value? integer
function SetQuestRewardStatus(quest, value) end

---Completes the quest and gives its reward, once, after the running script has returned.
---@param quest Quest
---@param player Spawn
function GiveQuestReward(quest, player) end

---Hands over items in the reward window without ending the quest. Says whether all of them exist.
---@param quest Quest
---@param player Spawn
---@param text? string
---@param ... integer
---@return boolean
function GiveQuestItem(quest, player, text, ...) end
