import { succeed } from "../../scripts/lib/run";

/** Commits all the files of a folder, which becomes a repository if it is none. Gives the id of the commit. */
export function commitAll(repository: string) {
  const git = (...words: string[]) => succeed(repository, "git", ...words);
  git("init");
  const settings = { "user.name": "test", "user.email": "test@example.com", "commit.gpgSign": "false" };
  for (const [name, value] of Object.entries(settings)) git("config", name, value);
  git("add", ".");
  git("commit", "--message", "Copy the sources");
  return git("rev-parse", "HEAD").trim();
}
