#!/usr/bin/env node
import { Command } from 'commander'
import { version } from '../../package.json'
import { waitForDistantHosts } from '../node/connecting'
import { addBackupCommand } from './backup'
import { addFileCommands } from './files'
import { addKeyCommands } from './keys'
import { addServeCommand } from './serve'
import { addUserCommands } from './users'

waitForDistantHosts()

const program = new Command('discount-desk').description('An admin panel and API for discount codes').version(version)
addServeCommand(program)
addKeyCommands(program)
addUserCommands(program)
addFileCommands(program)
addBackupCommand(program)

program.parseAsync().catch((error: unknown) => {
  console.error(`error: ${error instanceof Error ? error.message : error}`)
  process.exitCode = 1
})
