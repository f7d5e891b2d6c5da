type Users = Map<string, { name: string }>;

export function Owner({ users, id }: { users: Users; id: string }) {
  return users.has(id) && <b>{users.get(id).name}</b>;
}

export function Editor({ users, id, editor }: { users: Users; id: string; editor: string }) {
  if (!users.has(id)) return null;
  const name = users.get(editor)?.name; // REPORT
  return <b title={users.get(editor)?.name}>{name.trim()}</b>;
}
