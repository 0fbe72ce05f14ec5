#!/usr/bin/env node
import { Command } from 'commander'
import { version } from '../../package.json'
import { addAccessCommands } from './access'
import { addBackupCommand } from './backup'
import { addFileCommands } from './files'
import { addServeCommand } from './serve'

const program = new Command('discount-desk').description('An admin panel and API for discount codes').version(version)
addServeCommand(program)
addAccessCommands(program)
addFileCommands(program)
addBackupCommand(program)

program.parseAsync().catch((error: unknown) => {
  console.error(`error: ${error instanceof Error ? error.message : error}`)
  process.exitCode = 1
})
