<script lang="ts">
export const shared = new Map<string, number>();
export const sizeOf = (id: string): number => (shared.has(id) ? shared.get(id) : 0);
export default {};
</script>
