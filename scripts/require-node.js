// pnpm only warns when its automatic install fails, and would go on with the system's Node.
if (Number.parseInt(process.versions.node) < 24) {
  console.error(
    `The install did not finish: this is Node ${process.versions.node}, and not the project's own. Run "npx -y pnpm@12.30.1 install" to see why.`,
  )
  process.exit(1)
}
