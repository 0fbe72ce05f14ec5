import { expose } from 'comlink'
import { DiscountSession } from '@/domain/import/discounts/DiscountSession'

expose(new DiscountSession())
