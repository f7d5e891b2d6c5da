// Markup for proven-get. Each invalid case has one read that is not proved.

import { mapped } from "./case";

const script = `type Users = Map<string, { name: string }>;
const m: Users = new Map(), maps = [m], [a, b] = [String(1), String(2)], ids = [a], query = new URLSearchParams();
const node = { children: [{ id: a }] }, drop = () => m.clear();`;

const refs = `import { computed, ref } from "vue"; import { useKey } from "./keys";
const current = ref(a), stored = useKey(), shouted = computed(() => current.value.toUpperCase()), all = computed(() => m);
const pick = () => (current.value = stored.value = b), chosen = ref({ name: a }), maybe = ref<{ name: string }>();
const wiping = computed({ get: () => a, set: () => m.clear() });`;

const vue = {
  file: "case.vue",
  component: (markup: string) => `<template>${markup}</template>\n<script setup lang="ts">${script}${refs}</script>`,
  valid: {
    "a removal in another handler": '<p v-if="m.has(a)" @click="m.delete(a)">{{ m.get(a).name }}</p>',
    "v-else after a comment": '<p v-if="!m.has(a)" /> <!-- none --> <p v-else>{{ m.get(a).name }}</p>',
    "an attribute of HTML": '<p v-if="m.has(a)" :title="m.get(b)?.name" />',
    "a loop over the entries": '<div v-if="m.has(a)"><p v-for="[id] in m">{{ m.get(id).name }}</p></div>',
    "a list that passed every":
      '<div v-if="m.has(a) && ids.every((id) => m.has(id))"><p v-for="id in ids">{{ m.get(id).name }}</p></div>',
    "a list named like its item": '<p v-for="m in [m]"><i v-if="m.has(a)">{{ m.get(a).name }}</i></p>',
    "a handler that is a function": '<p v-if="m.has(a)" @click="() => m.get(a).name.trim()" />',
    "a computed name": '<p v-if="m.has(a)" :[m.get(a).name]="1" />',
    "an object of classes": '<p v-if="m.has(a)" :class="{ named: m.get(b)?.name }" />',
    "a class on a component": '<Card v-if="m.has(a)" :class="{ named: m.get(b)?.name }" />',
    "an attribute of SVG": '<svg v-if="m.has(a)"><path :d="m.get(b)?.name" /></svg>',
    "a ref as the key": '<p v-if="m.has(current)" @click="m.get(current).name.trim(); pick()" />',
    "an assignment to a ref that allows undefined": '<p v-if="m.has(a)" @click="maybe = m.get(b)" />',
    "the start of an entering":
      '<Transition v-if="m.has(a)" @before-enter="m.get(a).name" @vue:mounted="m.get(a).name" />',
    "a DOM event on a transition": '<TransitionGroup v-if="m.has(a)" @mouseleave="m.get(a).name" />',
    "a component's own leave event": '<Player v-if="m.has(a)" @leave="m.get(a).name" />',
    ...mapped(
      {
        "a function in :ref that tests its element": "(element) => { if (element) READ; }",
        "one that returns without an element": "function (element) { if (element === null) return; READ; }",
        "one that tests its kind": "(element) => element instanceof Date && READ",
      },
      (code) => `<div v-if="m.has(a)"><p :ref="${code.replace("READ", "m.get(a).name")}" /></div>`,
    ),
    "a name in :ref": '<p v-if="m.has(a)" :ref="m.get(a).name" />',
    "a second check in an unmounted handler": '<p v-if="m.has(a)" @vue:unmounted="m.has(a) && m.get(a).name" />',
    "a get that is no map's": '<p v-if="query.has(a)">{{ query.get(b).trim() }}</p>',
    "a map among the items of a list": '<p v-for="each in maps">{{ each.has(a) && each.get(a).name }}</p>',
  },
  invalid: {
    ...mapped(
      {
        "@vue:unmounted": '<p @vue:unmounted="READ" />',
        "@vue:before-unmount": '<p @vue:before-unmount="() => READ" />',
        "a lifecycle event of a later Vue": '<p @vue:suspended="READ" />',
        "a lifecycle event as a prop": '<p :onVnodeUnmounted="() => READ" />',
        "the leave event of a transition": '<Transition @leave="READ" />',
        "the end of a group's leaving": '<transition-group v-on:afterLeave="READ" />',
        "a cancelled entering": '<Transition @enter-cancelled="READ" />',
        "the handlers of a transition in an object": '<Transition v-on="{ leave: () => READ }" />',
        "a function in :ref": '<p :ref="() => READ" />',
        "a function in :ref that reads without an element": '<p :ref="(element) => { if (!element) READ; }" />',
        "one that tests something else": '<p :ref="(element) => { if (b) READ; }" />',
        "one that tests for undefined alone": '<p :ref="(element) => { if (element !== undefined) READ; }" />',
        "one that removes the key": '<p :ref="(element) => { if (element) { m.clear(); READ; } }" />',
        "one that reads later": '<p :ref="(element) => { if (element) setTimeout(() => READ); }" />',
        "a lifecycle event that tests its node": '<p @vue:unmounted="(node) => { if (node) READ; }" />',
        "an assignment to a writable computed": '<p @click="wiping = b; READ" />',
      },
      (markup) => `<div v-if="m.has(a)">${markup.replace("READ", "m.get(a).name")}</div>`,
    ),
    "a wrong key in a function :ref": '<p v-if="m.has(a)" :ref="(element) => element && m.get(b).name" />',
    "a prop of a component": '<Card v-if="m.has(a)" :user="m.get(b)" />',
    "a prop of a component in lower case": '<card v-if="m.has(a)" :user="m.get(b)" />',
    "a prop of an element that is a component": '<tr v-if="m.has(a)" is="vue:card" :user="m.get(b)" />',
    "a removal by way of a computed map": '<p v-if="m.has(a)" @click="all.clear(); m.get(a).name" />',
    "a function that assigns the ref of the key": '<p v-if="m.has(current)" @click="pick(); m.get(current).name" />',
    "the same for the ref of a composable": '<p v-if="m.has(stored)" @click="pick(); m.get(stored).name" />',
    "the same where the template assigns it too":
      '<p v-if="m.has(current)" @focus="current = a" @click="pick(); m.get(current).name" />',
    "a handler that assigns the source of the key":
      '<p v-if="m.has(shouted)" @click="current = b; m.get(shouted).name" />',
    "an assignment to a ref": '<p v-if="m.has(a)" @click="chosen = m.get(b)" />',
    "the is of <component>": '<component v-if="m.has(a)" :is="m.get(b)" />',
    "a prop of <slot>": '<slot v-if="m.has(a)" :user="m.get(b)" />',
    "a directive of the application": '<p v-if="m.has(a)" v-tip="m.get(b)" />',
    "the computed name of an attribute": '<p v-if="m.has(a)" :[m.get(b).name]="1" />',
    "the computed name of a slot": '<List v-if="m.has(a)"><template #[m.get(b).name]>!</template></List>',
    "a timer in a handler": '<p v-if="m.has(a)" @click="setTimeout(() => m.get(a).name.trim())" />',
    "a function of the script that removes": '<p v-if="m.has(a)" @click="drop(); m.get(a).name.trim()" />',
    "a key that a slot shadows": '<List v-if="m.has(a)"><template #row="{ a }">{{ m.get(a).name }}</template></List>',
    "a key that an index shadows": '<div v-if="m.has(a)"><p v-for="(_, a) in node">{{ m.get(a).name }}</p></div>',
    "a check of an earlier sibling": '<div v-if="m.has(b)"><p v-if="m.has(a)" /><p>{{ m.get(a).name }}</p></div>',
    "a wrong key in an item of a list": '<p v-for="each in maps">{{ each.has(a) && each.get(b).name }}</p>',
    "a handler with a try":
      '<p @click="() => { if (m.has(a)) try { m.clear(); } finally { m.get(a).name.trim(); } }" />',
  },
};

const svelte = {
  file: "case.svelte",
  component: (markup: string) => `${markup}\n<script lang="ts">${script} const known = $derived(m.has(b));</script>`,
  valid: {
    "a removal in another handler": "{#if m.has(a)}<button onclick={drop}>{m.get(a).name}</button>{/if}",
    "a check in {@const}": "{#if m.has(a)}{@const found = m.has(b)}{#if found}{m.get(b).name}{/if}{/if}",
    "a derived check in {const}":
      "{#if m.has(a)}{const found = $derived(m.has(b))}{#if found}{m.get(b).name}{/if}{/if}",
    "a read in {const}": "{#if m.has(a)}{const user = m.get(a), other = m.get(b)}{user.name}{other?.name}{/if}",
    "a class directive": "{#if m.has(a)}<p class:on={m.get(b)?.name}></p>{/if}",
    "what runs while the block is there":
      "{#if m.has(a)}<p in:fade={m.get(a).name} onintrostart={() => m.get(a).name} on:click={() => m.get(a).name} use:tip={m.get(a).name} style:color={m.get(a).name} bind:title={m.get(a).name} {@attach tip(m.get(a).name)} {...m.get(a)}></p>{/if}",
    "every kind of tag":
      "{#if m.has(a)}{@html m.get(a).name}{@render row(m.get(a).name)}{#key m.get(a).name}<svelte:element this={m.get(a).name} />{/key}{#await b}{m.get(a).name}{:catch}{m.get(a).name}{/await}{/if}",
    "a check in $derived": "{#if m.has(a) && known}{m.get(b).name}{/if}",
    "an attribute of HTML and a key block": "{#if m.has(a)}<p title={m.get(b)?.name}></p>{#key m.get(b)}{/key}{/if}",
    "a handler": "{#if m.has(a)}<button onclick={b ? () => ids.map(() => m.get(a).name) : null}></button>{/if}",
    "a handler under a modifier":
      "{#if m.has(a)}<button onclick={once(preventDefault(() => m.get(a).name))}></button>{/if}",
    "a read in an await block": "{#if m.has(a)}{#await b then done}{m.get(a).name}{/await}{/if}",
  },
  invalid: {
    ...mapped(
      {
        "the parameters of out:": "<p out:fade={{ name: READ }}></p>",
        "the parameters of transition:": "<p transition:fade|global={READ}></p>",
        onoutrostart: "<p onoutrostart={() => READ}></p>",
        "on:outroend": "<p on:outroend={() => READ}></p>",
        "the end of an intro": "<p onintroend={() => READ}></p>",
        "bind:this": "<p bind:this={READ}></p>",
      },
      (markup) => `{#if m.has(a)}${markup.replace("READ", "m.get(a).name")}{/if}`,
    ),
    "a check in {const}": "{#if m.has(a)}{const found = m.has(b)}{#if found}{m.get(b).name}{/if}{/if}",
    "a key in {const}": "{#if m.has(a)}{const key = a}{m.get(key).name}{/if}",
    "a key that is checked by its copy in {const}": "{const key = a}{#if m.has(key)}{m.get(a).name}{/if}",
    "a store that a handler sets": "{#if m.has($known)}<p onclick={() => [known.set(a), m.get($known).name]}></p>{/if}",
    "a prop of a component": "{#if m.has(a)}<Card user={m.get(b)} />{/if}",
    "a timer in a handler": "{#if m.has(a)}<button onclick={() => setTimeout(() => m.get(a).name)}></button>{/if}",
    "a handler that other code wraps": "{#if m.has(a)}<button onclick={debounce(() => m.get(a).name)}></button>{/if}",
    "a {@const} that is not tested": "{#if m.has(a)}{@const found = m.get(b)}{found.name}{/if}",
    "a key that an await block shadows": "{#if m.has(a)}{#await b then a}{m.get(a).name}{/await}{/if}",
    "a key that a snippet shadows": "{#if m.has(a)}{#snippet row(a)}{m.get(a).name}{/snippet}{/if}",
    "a key that let: shadows": "{#if m.has(a)}<List let:a>{m.get(a).name}</List>{/if}",
    "the else branch of an each": "{#if m.has(a)}{#each ids as id}{:else}{m.get(b).name}{/each}{/if}",
  },
};

/** Each has one place for an expression, where `READ` stands. */
const angularPlaces = {
  "an object": '<p [ngClass]="{ long: READ.length > 9, ...other }"></p>',
  "an array": "<p [ngClass]=\"['by-' + READ, ...others]\"></p>",
  "a spread": '<p [ngClass]="[...READ]"></p>',
  "a template literal": "{{ `by ${READ}` }}",
  "a tagged template": "{{ tag`by ${READ}` }}",
  "a negation": "{{ -READ.length }}",
  typeof: "{{ typeof READ }}",
  void: '<p (click)="void READ"></p>',
  "an assignment": '<p (click)="shown = READ.length > 0"></p>',
  "a two-way binding": '<input [(ngModel)]="READ" />',
  "the argument of a pipe": "{{ 1 | slice: READ.length }}",
  "the argument of a regular expression": "{{ /a/.test(READ) }}",
  "an arrow function": "{{ this.ids.map((id) => id + READ) }}",
  "the input of a structural directive": '<p *appTip="READ"></p>',
  "its further inputs": '<p *ngFor="let id of ids; trackBy: by[READ]"></p>',
  "an input beside it": '<p *appTip [title]="READ"></p>',
  "an output of ng-template": '<ng-template (shown)="log(READ)" />',
  track: "@for (id of ids; track READ + id) {}",
  "the count of an ICU message": "{READ.length, plural, =0 {none} other {some}}",
  "the text of an ICU message": "<p i18n>{n, plural, =0 {none} other {by {{ READ }}}}</p>",
  "a trigger of @defer": "@defer (when READ; hydrate when ready) {}",
  "a case": "@switch (b) { @case (READ) {} }",
};
const inAngularPlaces = (key: string) =>
  mapped(angularPlaces, (place) => `@if (m.has(a)) { ${place.replace("READ", `m.get(${key}).name`)} }`);

const angular = {
  file: "case.html",
  component: (markup: string) => markup,
  valid: {
    ...inAngularPlaces("a"),
    "a template literal as the key": "@if (m.has(`${a}!`)) { {{ m.get(`${a}!`).name }} }",
    "a check beside a structural directive": '<p *ngIf="m.has(a)" [title]="m.get(a).name"></p>',
    "an object of classes": '@if (m.has(a)) { <p [ngClass]="{ named: m.get(b)?.name }"></p> }',
    "a @let of another block": "@if (m.has(a)) { @defer { @let a = b; } {{ m.get(a).name }} }",
    "a map in a list": "@if (maps[0].has(a)) { {{ maps[0].get(a).name }} }",
    "a negated check and a literal": "{{ !m.has('x') ? '' : (m.get('x')).name }}",
    "a safe navigation": "@if (m.has(a)) { {{ m.get(b)?.name.length }} }",
    "a get compared with undefined": "@if (m.has(a) && m.get(b) !== undefined) { {{ m.get(b).name }} }",
    "a @let that is tested": "@if (m.has(a)) { @let found = m.get(b); @if (found) { {{ found.name }} } }",
    "an ngFor over the keys": '<div *ngIf="m.has(a)"><p *ngFor="let id of m.keys()">{{ m.get(id).name }}</p></div>',
    "a property of HTML": '@if (m.has(a)) { <p class="wide" data-id="1" [title]="m.get(b)?.name"></p> }',
    "a property of a video": '@if (m.has(a)) { <video [muted]="m.get(b)?.on"></video> }',
    "a class, a style and an attribute on a component":
      '@if (m.has(a)) { <mat-icon [class.on]="m.get(b)?.on" [style.width.px]="m.get(b)?.size" [attr.title]="m.get(b)?.name" /> }',
    "the right key in an input": '@if (m.has(a)) { <input [formControl]="m.get(a)" /> }',
    "a case of a switch on true": "@switch (true) { @default {} @case (m.has(a)) { {{ m.get(a).name }} } }",
    "a later case of it": "@switch (true) { @case (!m.has(a)) {} @default { {{ m.get(a).name }} } }",
    "the state of an animation": '@if (m.has(a)) { <p [@fade]="m.get(b)" [title]="m.get(b)?.name"></p> }',
    "the list of a loop":
      '@if (m.has(a)) { @for (id of m.get(b); track id) {} <p *ngFor="let id of m.get(b)?.ids"></p> }',
    "an entering":
      '@if (m.has(a)) { <p (animate.enter)="log(m.get(a).name)" (window:resize)="log(m.get(a).name)"></p> }',
    "the blocks of @defer":
      "@if (m.has(a)) { @defer { {{ m.get(a).name }} } @placeholder { {{ m.get(a).name }} } @loading { {{ m.get(a).name }} } @error { {{ m.get(a).name }} } }",
    "the set of another signal": '@if (m.has(id())) { <p (click)="other.set(b); log(m.get(id()).name)"></p> }',
    "text inside a component": "@if (m.has(a)) { <app-card>{{ m.get(b) }}</app-card> }",
  },
  invalid: {
    ...inAngularPlaces("b"),
    "a key that the alias of an @if shadows": "@if (m.has(a)) { @if (b; as a) { {{ m.get(a).name }} } }",
    "a key that the index of a loop shadows":
      "@if (m.has(a)) { @for (id of ids; track id; let a = $index) { {{ m.get(a).name }} } }",
    "a key that a handler assigns": '@if (m.has(a)) { <p (click)="a = b; log(m.get(a).name)"></p> }',
    "the whole input of a structural directive": '@if (m.has(a)) { <p *appTip="m.get(b)"></p> }',
    "an input of a component": '@if (m.has(a)) { <app-card [user]="m.get(b)" /> }',
    "the input of a directive": '@if (m.has(a)) { <input [formControl]="m.get(b)" /> }',
    "the source of an optimized image": '@if (m.has(a)) { <img [ngSrc]="m.get(b)?.name" /> }',
    "the input of an attribute component": '@if (m.has(a)) { <tr app-row [user]="m.get(b)"></tr> }',
    "such an input that is named like a property": '@if (m.has(a)) { <tr appRow [title]="m.get(b)?.name"></tr> }',
    "the input of a component without a dash": '@if (m.has(a)) { <card [title]="m.get(b)?.name" /> }',
    "an assignment in a handler": '@if (m.has(a)) { <button (click)="selected = m.get(b)"></button> }',
    "a wrong key in a switch on true": "@switch (true) { @case (m.has(a)) { {{ m.get(b).name }} } }",
    "a body that two cases share":
      "@if (m.has(c)) { @switch (true) { @case (m.has(a)) @case (m.has(b)) { {{ m.get(a).name }} } } }",
    "a leaving": '@if (m.has(a)) { <p (animate.leave)="log(m.get(a).name)"></p> }',
    "the classes of a leaving": '@if (m.has(a)) { <p [animate.leave]="m.get(a).name"></p> }',
    "the start of an animation": '@if (m.has(a)) { <p (@fade.start)="log(m.get(a).name)"></p> }',
    "the end of an animation": '<p *ngIf="m.has(a)" [@fade]="b" (@fade.done)="log(m.get(a).name)"></p>',
    "the set of a signal": '@if (m.has(id())) { <p (click)="id.set(b); log(m.get(id()).name)"></p> }',
    "the update of a signal": '@if (m.has(id())) { <p (click)="id.update(next); log(m.get(id()).name)"></p> }',
    "a pipe": "@if (m.has(a)) { {{ m.get(b) | upper }} }",
    "a @let that is not tested": "@if (m.has(a)) { @let found = m.get(b); {{ found.name }} }",
    "a key that an ng-template shadows": "@if (m.has(a)) { <ng-template let-a>{{ m.get(a).name }}</ng-template> }",
    "a case of a switch": "@if (m.has(a)) { @switch (b) { @case (a) { {{ m.get(b).name }} } } }",
    "the empty block of a loop": "@if (m.has(a)) { @for (id of ids; track id) {} @empty { {{ m.get(b).name }} } }",
  },
};

/** Linted with the parser of Angular 22, which has more blocks. */
const angular22 = {
  file: "case.22.html",
  component: angular.component,
  valid: {
    ...angular.valid,
    "the right key in a boundary":
      "@if (m.has(a)) { @boundary { {{ m.get(a).name }} } @error (when m.get(a).name) { {{ m.get(a).name }} } }",
    "a check in when": "@boundary {} @error (when m.has(a)) { {{ m.get(a).name }} }",
  },
  invalid: {
    ...angular.invalid,
    "a wrong key in when": "@if (m.has(a)) { @boundary {} @error (when m.get(b).name) {} }",
    "a key that an error shadows": "@if (m.has(a)) { @boundary {} @error (let a) { {{ m.get(a).name }} } }",
    "the same in when": "@if (m.has(a)) { @boundary {} @error (let a; when m.get(a).name) {} }",
    "a key that @content shadows":
      "@if (m.has(a)) { <app-list> @content (row; let a) { {{ m.get(a).name }} } </app-list> }",
  },
};

export const frameworks = [vue, svelte, angular, angular22];
