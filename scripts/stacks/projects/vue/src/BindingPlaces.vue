<script setup lang="ts">
// One place on each line of the template, for the wrong keys that are planted there.
import { reactive, ref, type Directive } from "vue";
import UserCard from "./UserCard.vue";

type User = { name: string; tags: string[] };
const card = UserCard;
const users = reactive(new Map<string, User>());
const texts = ref(new Map<string, string>());
const [id, otherId, someText, flag] = [String(1), String(2), String(3), Boolean(1)];
const someUser: User = { name: "", tags: [] };
const counts: Record<string, number> = {};
const selected = ref(someUser);
const form = reactive({ text: "" });
const vTip: Directive<HTMLElement, string> = () => {};
const greet = (user: { name: string }) => user.name;
const emit = defineEmits<{ picked: [user: User] }>();
const text = defineModel<string>({ required: true });
defineSlots<{ row(props: { user: User }): unknown }>();
</script>

<template>
  <div v-if="users.has(id) && texts.has(id)" :title="otherId">
    <p>{{ someText }}</p>
    <p>{{ someUser.name }}</p>
    <p>{{ someText.trim() }}</p>
    <p>{{ greet(someUser) }}</p>
    <p>{{ greet({ name: someText }) }}</p>
    <p>{{ counts[someText] }}</p>
    <p>{{ [someUser].map((user) => user.name) }}</p>
    <p>{{ (flag ? someText : id).length }}</p>
    <p>{{ someText > id }}</p>
    <p :title="someText" />
    <p :class="{ on: someText.length }" />
    <p :style="{ color: someText }" />
    <p :[someText]="1" />
    <p v-bind="{ title: someUser.name }" />
    <p v-show="someUser.name" />
    <p v-text="someUser.name" />
    <p v-tip="someText" />
    <input v-model="someUser.name" />
    <UserCard :user="someUser" />
    <UserCard :user="{ name: someText }" />
    <UserCard :user="selected" :label="someText" />
    <UserCard v-bind="{ user: someUser }" />
    <user-card :user="someUser" />
    <card :user="someUser" />
    <component :is="card" :user="someUser" />
    <slot name="row" :user="someUser" />
    <UserCard :user="selected"><template #row="{ text: own }">{{ own + someUser.name }}</template></UserCard>
    <button @click="selected = someUser" />
    <button @click="text = someText" />
    <button @click="form.text = someText" />
    <button @click="selected.name = someText" />
    <button @click="selected.tags.push(someText)" />
    <button @click="selected = { name: someText, tags: [] }" />
    <button @click="emit('picked', someUser)" />
    <button @click="$emit('picked', someUser)" />
    <button @click="flag && greet(someUser)" />
    <button v-on="{ click: () => greet(someUser) }" />
    <UserCard :user="selected" @picked="form.text = $event + someUser.name" />
    <p v-if="someUser.name" />
    <p v-else-if="someText.length" />
    <p v-for="tag in someUser.tags" :key="tag" />
    <p v-for="user in [someUser]" :key="user.name" />
    <p v-for="{ name } in [someUser]" :key="name" />
    <Transition><p v-if="flag">{{ someUser.name }}</p></Transition>
  </div>
</template>
