import { pipeline } from 'node:stream/promises'
import { Option, type Command } from 'commander'
import { z } from 'zod'
import { QUESTION_CHOICES, answersTo, type Topic } from '@/domain/import/answers'
import { END_DATES } from '@/domain/import/discounts/endDates'
import { exportCodes } from '../campaigns/exportCsv'
import type { AppContext } from '../context'
import { codeFilterFields } from '../http/querySchemas'
import { validated } from '../HttpError'
import { assertExists } from '../node/services'
import { exportOrders, exportRedemptions } from '../orders/exportOrders'
import type { ImportOptions } from './import'
import type { DiscountImportOptions } from './importDiscounts'
import { addCommand, storageOf, withDatabase, type CommonOptions } from './options'

const collect = (value: string, earlier: string[]): string[] => [...earlier, value]

const answer = (flags: string, description: string, topic: Topic): Option =>
  new Option(flags, description).choices(answersTo(QUESTION_CHOICES[topic]))

const CODE_FILTERS = ['q', 'type', 'state', 'source', 'batchId']

/** A command that reads a spreadsheet, with the options that answer what any spreadsheet can raise. */
const addSheetCommand = (program: Command, usage: string, description: string): Command =>
  addCommand(program, usage, description)
    .addOption(new Option('--date-order <order>', 'how to read a date like 01/02/2027').choices(['dmy', 'mdy']))
    .option('--sheet <name>', 'the sheet to read, when several could hold the rows')
    .addOption(answer('--hidden-rows <action>', 'what to do with rows that the spreadsheet hides', 'hiddenRows'))
    .addOption(answer('--hidden-columns <action>', 'what to do with columns that it hides', 'hiddenColumns'))
    .addOption(answer('--struck-rows <action>', 'what to do with rows that are struck through', 'struckRows'))
    .addOption(answer('--amounts-in <unit>', 'whether 5500 is 5500 BDT or 55 BDT', 'amountsIn'))
    .option('--ignore-column <heading>', 'import without this column, or column #N; repeatable', collect, [])
    .option('--column <field=heading>', 'take a field from this column, or from column #N; repeatable', collect, [])
    .option('--set <field=value>', 'give a field one value for all rows; repeatable', collect, [])

export function addFileCommands(program: Command): void {
  addSheetCommand(program, 'import <file>', 'create or update codes from a CSV, TSV or xlsx file: all of them, or none')
    .option('--dry-run', 'print the create bodies and the changes as JSON; needs a database only with --existing')
    .addOption(answer('--existing <action>', 'what to do with a row whose code already exists', 'existing'))
    .option('--allow-expired', 'also import rows whose expiration date has passed')
    .addOption(answer('--company-separator <mark>', 'what separates the companies in “A B, C”', 'companySeparator'))
    .addOption(answer('--zero-limits <meaning>', 'whether a cap or a budget of 0 means no limit', 'zeroLimits'))
    .addOption(answer('--prior-usage <action>', 'whether earlier uses lower each code’s cap', 'priorUsage'))
    .action(async (file: string, options: ImportOptions) => (await import('./import')).importFile(file, options))

  addSheetCommand(program, 'import-discounts <file>', 'bring over running discounts from such a file: all, or none')
    .option('--dry-run', 'check the file against the database, and print the new rows as JSON')
    .addOption(
      new Option('--end-dates <meaning>', 'whether an end date is the last day covered').choices(answersTo(END_DATES)),
    )
    .action(async (file: string, options: DiscountImportOptions) =>
      (await import('./importDiscounts')).importDiscountFile(file, options),
    )

  addCommand(program, 'export', 'print the codes as CSV')
    .option('--q <text>', 'only codes whose name or code holds this')
    .option('--type <type>', 'only this discount type')
    .option('--state <state>', 'only this state')
    .option('--source <source>', 'only this source')
    .option('--batch-id <id>', 'only this batch')
    .addOption(new Option('--redemptions', 'print every redemption instead').conflicts(CODE_FILTERS))
    .addOption(
      new Option('--orders', 'print every discount on every order instead').conflicts([...CODE_FILTERS, 'redemptions']),
    )
    .action((options: CommonOptions & { batchId?: string; redemptions?: boolean; orders?: boolean }) => {
      const filter = validated(z.object(codeFilterFields), { ...options, batch_id: options.batchId })
      function linesOf(ctx: AppContext): AsyncGenerator<string> {
        if (options.orders) return exportOrders(ctx, {})
        return options.redemptions ? exportRedemptions(ctx, {}) : exportCodes(ctx, filter)
      }
      assertExists(storageOf(options))
      return withDatabase(options, (ctx) =>
        pipeline(linesOf(ctx), process.stdout).catch((error: NodeJS.ErrnoException) => {
          // The reader has seen enough, as `head` does.
          if (error.code !== 'EPIPE') throw error
        }),
      )
    })
}
