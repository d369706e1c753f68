import { existsSync, readFileSync } from 'node:fs'

/** Copies the playground and its contracts into a project. */
export function withPlayground(project) {
  for (const name of ['src', 'index.html', 'backend.js', 'vite.config.js'])
    project.copy(`playground/${name}`, name)
  project
    .copy('contracts', 'contracts')
    .copy('playground/mockproof.config.json', 'mockproof.config.json')
  return project.write({
    'mockproof.config.json': project.read('mockproof.config.json').replaceAll('../', './'),
  })
}

/** A server's listener for the project's production build. */
export function builtApp(project) {
  return ({ url }, response) => {
    const file = project.at(`dist${url === '/' ? '/index.html' : url}`)
    if (!existsSync(file)) return response.writeHead(404).end()
    const type = { js: 'text/javascript', css: 'text/css' }[file.split('.').pop()] ?? 'text/html'
    return response.writeHead(200, { 'content-type': type }).end(readFileSync(file))
  }
}
